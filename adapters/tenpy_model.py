"""The ladder in TeNPy: a chain of 2N spins with conserved Sz."""

from ladder_protocol import Problem
from tenpy.models.lattice import Chain
from tenpy.models.model import CouplingModel, MPOModel
from tenpy.networks.mps import MPS
from tenpy.networks.site import SpinHalfSite


def model(problem: Problem) -> MPOModel:
    site = SpinHalfSite(conserve="Sz", sort_charge=True)
    lattice = Chain(2 * problem.rungs, site, bc="open", bc_MPS="finite")
    terms = CouplingModel(lattice)
    for coupling, *pair in problem.bonds():
        a, b = sorted(pair)
        terms.add_coupling_term(coupling / 2, a, b, "Sp", "Sm", plus_hc=True)
        terms.add_coupling_term(coupling * problem.delta, a, b, "Sz", "Sz")
    return MPOModel(lattice, terms.calc_H_MPO())


def rung_product(problem: Problem, hamiltonian: MPOModel) -> MPS:
    """Singlets on the rungs, with |M| polarized triplets spread evenly among them."""
    rungs, polarized = problem.rungs, problem.triplet_rungs()
    return MPS.from_singlets(
        hamiltonian.lat.site(0),
        2 * rungs,
        [(2 * j, 2 * j + 1) for j in range(rungs) if j not in polarized],
        lonely=[spin for spin in range(2 * rungs) if spin // 2 in polarized],
        lonely_state="up" if problem.sz > 0 else "down",
        unit_cell_width=2 * rungs,
    )
