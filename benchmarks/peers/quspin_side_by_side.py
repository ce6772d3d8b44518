"""Time exact diagonalization against QuSpin on the ladder (1, 1, 0.6), N = 12, M = 0.

Both run on one thread to a residual of 1e-8, and both times include the basis and the
Hamiltonian but not the start of the interpreter or the JVM. QuSpin gets every symmetry, real
arithmetic and none of its consistency checks. Each case is timed twice: the whole sector, where
every symmetry block must be searched, and the one block that holds the ground state.
"""

import argparse
import itertools
import json
import os
import subprocess
import sys
import time
import warnings
from dataclasses import dataclass
from pathlib import Path

RUNGS = 12
LEG_COUPLINGS = {1: 1.0, 2: 0.6}
RESIDUAL = 1e-8
TARGET = Path(__file__).resolve().parent.parent / "target"


@dataclass(frozen=True)
class Timing:
    energy: float
    seconds: float
    cpu_seconds: float


def bonds(ring: bool) -> list[tuple[float, int, int]]:
    """Every bond as (J, spin, spin); spin 2j + i is on leg i of rung j."""
    rungs = [(1.0, 2 * j, 2 * j + 1) for j in range(RUNGS)]
    return rungs + [
        (coupling, spin, (spin + 2 * reach) % (2 * RUNGS))
        for reach, coupling in LEG_COUPLINGS.items()
        for spin in range(2 * (RUNGS if ring else RUNGS - reach))
    ]


def quspin_block(ring: bool, parity: int, reflection: int, flip: int) -> Timing:
    """The lowest level of one block; a label is 0 for even and 1 for odd, and k is 0."""
    import numpy as np
    from quspin.basis import spin_basis_general
    from quspin.operators import hamiltonian

    start, cpu_start = time.perf_counter(), time.process_time()
    spins = np.arange(2 * RUNGS)
    symmetries: dict[str, tuple[object, int]] = {}
    if ring:
        symmetries["shift"] = ((spins + 2) % (2 * RUNGS), 0)
    symmetries["parity"] = (spins ^ 1, parity)
    symmetries["reflection"] = (spins[::-1] ^ 1, reflection)
    symmetries["flip"] = (-(spins + 1), flip)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # shift and reflection do commute at k = 0
        basis = spin_basis_general(2 * RUNGS, Nup=RUNGS, pauli=0, **symmetries)
    ising = [list(bond) for bond in bonds(ring)]
    hops = [[coupling / 2, a, b] for coupling, a, b in bonds(ring)]
    matrix = hamiltonian(
        [["zz", ising], ["+-", hops], ["-+", hops]],
        [],
        basis=basis,
        dtype=np.float64,
        check_symm=False,
        check_herm=False,
        check_pcon=False,
    )
    # ARPACK's tolerance is relative to the energy, which is about -13.
    levels = matrix.eigsh(k=1, which="SA", tol=RESIDUAL / 13, return_eigenvectors=False)
    return Timing(float(levels[0]), time.perf_counter() - start, time.process_time() - cpu_start)


def ours(*labels: str) -> Timing:
    classes = f"{TARGET / 'classes'}{os.pathsep}{TARGET / 'lib' / '*'}"
    main = "org.spinladder.benchmarks.ed.SectorBenchmark"
    command = ["java", "-XX:+UseSerialGC", "-cp", classes, main, f"rungs={RUNGS}", *labels]
    result = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    return Timing(result["energy"], result["seconds"], result["cpuSeconds"])


def compare(name: str, peer: Timing, own: Timing) -> None:
    print(
        f"{name:<22}{own.energy:18.12f}"
        f"{peer.seconds:9.2f}{own.seconds:8.2f}{peer.seconds / own.seconds:7.1f}"
        f"{peer.cpu_seconds:12.2f}{own.cpu_seconds:8.2f}{peer.cpu_seconds / own.cpu_seconds:7.1f}",
        flush=True,
    )
    if abs(peer.energy - own.energy) > 2 * RESIDUAL:
        sys.exit(f"QuSpin finds another energy, {peer.energy:.12f}.")


def run_case(ring: bool) -> None:
    name = "ring" if ring else "open"
    sector = ["ends=ring", "k=0", "parity=even"] if ring else ["ends=open"]
    labels = itertools.product([0] if ring else [0, 1], [0, 1], [0, 1])
    blocks = [quspin_block(ring, *label) for label in labels]
    whole = Timing(
        min(block.energy for block in blocks),
        sum(block.seconds for block in blocks),
        sum(block.cpu_seconds for block in blocks),
    )
    compare(f"{name}, all {len(blocks)} blocks", whole, ours(*sector))
    even = ours(*sector, "parity=even", "reflection=even", "flip=even")
    compare(f"{name}, ground block", blocks[0], even)


def main() -> None:
    argparse.ArgumentParser(description=__doc__).parse_args()
    if not (TARGET / "lib").is_dir():
        sys.exit("Build first: mvn -Dfast -DskipTests package")
    # Both are read when QuSpin is first imported.
    os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
    print(f"{'':<40}{'wall seconds':>24}{'CPU seconds':>27}")
    print(f"{'case':<22}{'energy':>18}   QuSpin    ours  ratio      QuSpin    ours  ratio")
    run_case(ring=False)
    run_case(ring=True)


if __name__ == "__main__":
    main()
