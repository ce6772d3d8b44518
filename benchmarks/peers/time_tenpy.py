"""Time TeNPy's two-site DMRG. Building the model is not timed."""

import warnings

import tenpy
import tenpy_model
from tenpy.algorithms.dmrg import TwoSiteDMRGEngine
from tenpy.tools import optimization
from timing import Job, Stopwatch

# The bond dimension of each sweep there and back, of which the last stays, and the most Lanczos
# steps: the fastest of the schedules that were tried on each workload.
SCHEDULES = {"A": ([32, 80], 6), "B": ([32, 64, 128, 256, 400], 8), "C": ([32, 160], 4)}


def main() -> None:
    job = Job.from_arguments()
    states, steps = SCHEDULES[job.name]
    warnings.simplefilter("ignore")
    model = tenpy_model.model(job.problem)
    extensions = "compiled" if optimization.have_cython_functions else "NOT compiled"
    clock = Stopwatch(f"{tenpy.__version__}, {extensions}, Sz conserved, bond dimensions {states}")
    options = {
        "chi_list": dict(enumerate(states)),
        "trunc_params": {"svd_min": 1e-7},
        "lanczos_params": {"N_max": steps},
        "combine": True,
    }
    engine = TwoSiteDMRGEngine(tenpy_model.rung_product(job.problem, model), model, options)
    energy = float("inf")
    while energy >= job.goal:
        engine.sweep()
        energy = engine.update_stats["E_total"][-1]
        clock.lap(energy)


if __name__ == "__main__":
    main()
