"""The problems that `ladder validate --solver` sends, and a loop that answers them."""

import argparse
import json
import os
import sys
from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Literal

# Up to this many rungs a DMRG can start from a random state of nearly full rank.
LONGEST_FULL_RANK = 10


class Unsupported(Exception):
    """Raised for a problem that a solver does not take. It counts as a skip."""


@dataclass(frozen=True)
class Problem:
    """The lowest energy at total Sz = sz is wanted, to an absolute tolerance."""

    rungs: int
    jperp: float = 1
    j1: float = 1
    j2: float = 0
    jcross: float = 0
    delta: float = 1
    periodic: bool = False
    sz: int = 0
    parity: Literal["even", "odd"] | None = None
    tolerance: float = 1e-8

    def bonds(self) -> list[tuple[float, int, int]]:
        """Each (J, a, b) with J ≠ 0. Spin 2j + i is on leg i; a short ring lists a pair twice."""
        spins = 2 * self.rungs
        bonds = [(self.jperp, a, a + 1) for a in range(0, spins, 2)]
        for coupling, reach, other_leg in (self.j1, 1, 0), (self.j2, 2, 0), (self.jcross, 1, 1):
            for a in range(spins if self.periodic else spins - 2 * reach):
                bonds.append((coupling, a, ((a + 2 * reach) % spins) ^ other_leg))
        return [bond for bond in bonds if bond[0] != 0]

    def triplet_rungs(self) -> set[int]:
        """The |M| rungs that are polarized in a product start, spread evenly and centred."""
        return {(2 * k + 1) * self.rungs // (2 * abs(self.sz)) for k in range(abs(self.sz))}


def require_fit_for_dmrg(problem: Problem) -> None:
    """Declines what two-site DMRG on a chain of spins cannot do, or not in any useful time."""
    if problem.parity:
        raise Unsupported("The chain has no leg swap.")
    if problem.rungs == 1 or not problem.bonds():
        raise Unsupported("A sweep needs three sites and a Hamiltonian.")
    if problem.rungs > LONGEST_FULL_RANK and problem.rungs - abs(problem.sz) <= 2:
        raise Unsupported("One or two magnons need hundreds of sweeps to spread.")


def serve(solve: Callable[[Problem], float]) -> None:
    """Answers each line of stdin. Whatever a library prints, also from C, goes to stderr."""
    parser = argparse.ArgumentParser(description="A solver for `ladder validate --solver`.")
    parser.add_argument("--most-rungs", type=int, default=sys.maxsize, help="decline longer ones")
    most_rungs = parser.parse_args().most_rungs
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "w")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    for line in sys.stdin:
        request = json.loads(line)
        problem = Problem(**{field.name: request[field.name] for field in fields(Problem)})
        try:
            if problem.rungs > most_rungs:
                raise Unsupported("The ladder is too long.")
            answer = {"id": request["id"], "energy": float(solve(problem))}
        except Unsupported:
            answer = {"id": request["id"], "unsupported": True}
        print(json.dumps(answer), file=answers, flush=True)
