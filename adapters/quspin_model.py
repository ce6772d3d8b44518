"""The ladder in QuSpin, with the maps of its symmetries."""

import warnings

import numpy as np
from ladder_protocol import Problem
from quspin.basis import spin_basis_general
from quspin.operators import hamiltonian


def shift(problem: Problem) -> list[int]:
    return [(spin + 2) % (2 * problem.rungs) for spin in range(2 * problem.rungs)]


def reflection(problem: Problem) -> list[int]:
    return [spin ^ 1 for spin in reversed(range(2 * problem.rungs))]


def flip(problem: Problem) -> list[int]:
    return [-(spin + 1) for spin in range(2 * problem.rungs)]


def matrix(problem: Problem, **symmetries: tuple[list[int], int]) -> hamiltonian:
    """The real matrix of a sector, or of one of its blocks, each named by a map and a label."""
    spins = 2 * problem.rungs
    if problem.parity:
        symmetries["legs"] = ([spin ^ 1 for spin in range(spins)], int(problem.parity == "odd"))
    blocks = {name: (np.array(sites), label) for name, (sites, label) in symmetries.items()}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # shift and reflection do commute at k = 0 and π
        basis = spin_basis_general(spins, Nup=problem.rungs + problem.sz, pauli=0, **blocks)
    ising = [[coupling * problem.delta, a, b] for coupling, a, b in problem.bonds()]
    hops = [[coupling / 2, a, b] for coupling, a, b in problem.bonds()]
    return hamiltonian(
        [["zz", ising], ["+-", hops], ["-+", hops]],
        [],
        basis=basis,
        dtype=np.float64,
        check_symm=False,
        check_herm=False,
        check_pcon=False,
    )
