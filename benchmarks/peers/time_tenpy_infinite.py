"""Time TeNPy's two-site iDMRG on rung sites, warm. Building the model is not timed."""

import warnings
from collections.abc import Iterator

import numpy as np
import tenpy
from ladder_protocol import Problem
from tenpy.algorithms.dmrg import TwoSiteDMRGEngine
from tenpy.linalg.charges import ChargeInfo, LegCharge
from tenpy.models.lattice import Chain
from tenpy.models.model import CouplingModel, MPOModel
from tenpy.networks.mps import MPS
from tenpy.networks.site import Site
from tenpy.tools import optimization
from timing import Job, Stopwatch

# The bond dimension of each sweep, of which the last stays, and the most Lanczos steps: the fastest
# of the schedules that were tried on each workload. The energy of iDMRG is no upper bound, so those
# that only pass through the goal and leave it again do not count.
SCHEDULES = {"PLAIN": ([16, 40], 3), "HALF": ([16, 36], 8)}
WARM_UP_RUNS = 5


def rung() -> Site:
    """The singlet and the triplets, with Sz and parity. S is the legs' sum, D their difference."""
    root = 0.5**0.5
    basis = np.array([[0, root, -root, 0], [1, 0, 0, 0], [0, root, root, 0], [0, 0, 0, 1]])
    charges = LegCharge.from_qflat(ChargeInfo([1, 2]), [[0, 1], [1, 0], [0, 0], [-1, 0]])
    raising = np.array([[0, 1], [0, 0]])
    operators = {"singlet": np.diag([1.0, 0, 0, 0])}
    for axis, spin in ("p", raising), ("m", raising.T), ("z", np.diag([0.5, -0.5])):
        upper, lower = np.kron(spin, np.eye(2)), np.kron(np.eye(2), spin)
        operators["S" + axis] = (basis @ (upper + lower) @ basis.T).round(15)
        operators["D" + axis] = (basis @ (upper - lower) @ basis.T).round(15)
    return Site(charges, ["s", "t+", "t0", "t-"], sort_charge=True, **operators)


def model(cell: Problem) -> MPOModel:
    """The isotropic ladder without diagonals. The two legs' bonds add up to (S·S + D·D) / 2."""
    lattice = Chain(cell.rungs, rung(), bc="periodic", bc_MPS="infinite")
    terms = CouplingModel(lattice)
    terms.add_onsite(cell.jperp / 4, 0, "Id")
    terms.add_onsite(-cell.jperp, 0, "singlet")
    for coupling, reach in (cell.j1, 1), (cell.j2, 2):
        for vector in "SD":
            for first, second, factor in ("p", "m", 0.25), ("m", "p", 0.25), ("z", "z", 0.5):
                terms.add_coupling(factor * coupling, 0, vector + first, 0, vector + second, reach)
    return MPOModel(lattice, terms.calc_H_MPO())


def energies(cell: Problem, ladder: MPOModel, states: list[int], steps: int) -> Iterator[float]:
    """The energy per rung after each sweep, from the growth of the total as TeNPy takes it."""
    triplets = cell.triplet_rungs()
    pattern = ["t+" if j in triplets else "s" for j in range(cell.rungs)]
    start = MPS.from_product_state(
        ladder.lat.mps_sites(), pattern, bc="infinite", unit_cell_width=cell.rungs
    )
    options = {
        "chi_list": dict(enumerate(states)),
        "trunc_params": {"svd_min": 1e-7},
        "lanczos_params": {"N_max": steps},
        "combine": True,
        "start_env": 0,
    }
    engine = TwoSiteDMRGEngine(start, ladder, options)
    while True:
        engine.sweep()
        totals, sizes = engine.update_stats["E_total"], engine.update_stats["age"]
        earlier = -min(1 + 2 * cell.rungs, len(sizes))
        yield (totals[-1] - totals[earlier]) / (sizes[-1] - sizes[earlier])


def main() -> None:
    job = Job.from_arguments()
    states, steps = SCHEDULES[job.name]
    warnings.simplefilter("ignore")
    optimization.set_level("skip_arg_checks")
    ladder = model(job.problem)
    for _ in range(WARM_UP_RUNS):
        next(e for e in energies(job.problem, ladder, states, steps) if e < job.goal)
    extensions = "compiled" if optimization.have_cython_functions else "NOT compiled"
    clock = Stopwatch(
        f"{tenpy.__version__}, {extensions}, rung sites with Sz and parity, "
        f"bond dimensions {states}, {steps} Lanczos steps"
    )
    for energy in energies(job.problem, ladder, states, steps):
        clock.lap(energy)
        if energy < job.goal:
            break


if __name__ == "__main__":
    main()
