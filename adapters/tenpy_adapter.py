"""TeNPy's two-site DMRG, for `ladder validate --solver`."""

import warnings

import numpy as np
import tenpy_model
from ladder_protocol import LONGEST_FULL_RANK, Problem, require_fit_for_dmrg, serve
from tenpy.algorithms.dmrg import TwoSiteDMRGEngine
from tenpy.linalg import np_conserved
from tenpy.models.model import MPOModel
from tenpy.networks.mps import MPS
from tenpy.tools import optimization


def random_state(problem: Problem, model: MPOModel) -> MPS:
    """A product state has a parity, or an Sz on each leg, that DMRG may never leave."""
    sites = model.lat.mps_sites()
    amplitudes = np_conserved.Array.from_func(
        np.random.default_rng(1).standard_normal,
        [site.leg for site in sites],
        qtotal=[2 * problem.sz],
        labels=[f"p{spin}" for spin in range(len(sites))],
    )
    return MPS.from_full(sites, amplitudes, unit_cell_width=len(sites))


def solve(problem: Problem) -> float:
    require_fit_for_dmrg(problem)
    model = tenpy_model.model(problem)
    options: dict[str, object] = {"combine": True, "max_S_err": 1}
    if problem.rungs <= LONGEST_FULL_RANK:
        state = random_state(problem, model)
        if problem.rungs > 2:  # one site for each rung halves the steps of a sweep
            state.group_sites(2, model.group_sites(2))
        options["trunc_params"] = {"chi_max": None, "svd_min": None, "trunc_cut": None}
        options["min_sweeps"] = 0
        options["norm_tol"] = None  # its final clean-up would divide by the weights that are zero
    else:
        state = tenpy_model.rung_product(problem, model)
        options["mixer"] = True
        options["mixer_params"] = {"amplitude": 1e-3, "decay": 10, "disable_after": 4}
        options["trunc_params"] = {"chi_max": 1024, "svd_min": problem.tolerance**0.5 / 300}
    options["max_E_err"] = problem.tolerance / 10
    return float(TwoSiteDMRGEngine(state, model, options).run()[0])


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    optimization.set_level("skip_arg_checks")
    serve(solve)
