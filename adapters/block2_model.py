"""The ladder in block2, one site for each spin, with Sz or the total spin conserved."""

import itertools
import math
from typing import Any

from ladder_protocol import Problem
from pyblock2.driver.core import DMRGDriver, SymmetryTypes

STACK_BYTES = 2 << 30


def driver(problem: Problem, scratch: str, threads: int = 1, su2: bool = False) -> DMRGDriver:
    """A driver for the sector. Parity is not resolved.

    With `su2` the state has the total spin S = |M|, which needs delta = 1. That is the lowest
    state of the sector only if no higher spin lies below it.
    """
    if su2 and problem.delta != 1:
        raise ValueError("SU(2) needs delta = 1.")
    spins, twice_sz = 2 * problem.rungs, 2 * problem.sz
    engine = DMRGDriver(
        scratch=scratch,
        stack_mem=STACK_BYTES,
        n_threads=threads,
        symm_type=SymmetryTypes.SU2 if su2 else SymmetryTypes.SGB,
    )
    if su2:
        # Singlet embedding: a spin S beyond the left end makes the whole state a singlet, so that
        # the two sides of a bond pair up sector by sector.
        label = engine.bw.SX
        engine.initialize_system(
            n_sites=spins,
            heis_twos=1,
            target=label(spins, 0, 0),
            left_vacuum=label(0, abs(twice_sz), 0),
        )
    else:
        engine.initialize_system(n_sites=spins, heis_twos=1, heis_twosz=twice_sz)
    return engine


def mpo(engine: DMRGDriver, problem: Problem) -> object:
    """The Hamiltonian, in the driver's symmetry."""
    terms = engine.expr_builder()
    for coupling, a, b in problem.bonds():
        pair = sorted((a, b))
        if _has_su2(engine):
            terms.add_term("(T+T)0", pair, -coupling * math.sqrt(3) / 2)
        else:
            terms.add_term("PM", pair, coupling / 2)
            terms.add_term("MP", pair, coupling / 2)
            terms.add_term("ZZ", pair, coupling * problem.delta)
    return engine.get_mpo(terms.finalize(adjust_order=False))


def rung_product(engine: DMRGDriver, problem: Problem) -> object:
    """A product of rung states: |M| polarized triplets, spread evenly among rungs with Sz = 0."""
    states = engine.bw.brs
    spins = 2 * problem.rungs
    info = states.MPSInfo(spins, engine.vacuum, engine.target, engine.ghamil.basis)
    info.tag = "KET"
    info.set_bond_dimension_full_fci(engine.left_vacuum, engine.vacuum)
    info.set_bond_dimension(1)
    for bond, labels in enumerate(_bond_labels(engine, problem)):
        info.left_dims[bond] = _space(engine, labels)
        info.right_dims[bond] = _space(engine, [engine.target - label for label in labels])
    state = engine.bw.bs.MPS(spins, 0, 1)
    state.initialize(info)
    state.random_canonicalize()
    state.tensors[0].normalize()
    state.save_mutable()
    info.save_mutable()
    state.save_data()
    return engine.adjust_mps(state, dot=2)[0]


def _has_su2(engine: DMRGDriver) -> bool:
    return SymmetryTypes.SU2 in engine.symm_type


def _bond_labels(engine: DMRGDriver, problem: Problem) -> list[list[Any]]:
    """For each bond, the quantum numbers of all that lies to its left."""
    triplets, label = problem.triplet_rungs(), engine.bw.SX
    twice = itertools.accumulate((2 * (j in triplets) for j in range(problem.rungs)), initial=0)
    bonds = [[0]]
    for before, after in itertools.pairwise(twice):
        bonds += [[before + 1] if after > before else [before - 1, before + 1], [after]]
    if _has_su2(engine):
        # Each triplet takes its spin off the embedded one.
        left = [[2 * len(triplets) - value for value in bond] for bond in bonds]
        return [[label(n, s, 0) for s in bond if s >= 0] for n, bond in enumerate(left)]
    sign = -1 if problem.sz < 0 else 1
    return [[label(sign * value, 0, 0) for value in bond] for bond in bonds]


def _space(engine: DMRGDriver, labels: list[Any]) -> object:
    space = engine.bw.brs.StateInfo()
    space.allocate(len(labels))
    for index, label in enumerate(labels):
        space.quanta[index] = label
        space.n_states[index] = 1
    space.sort_states()
    return space
