"""block2's two-site DMRG, for `ladder validate --solver`."""

import tempfile

import block2_model
from ladder_protocol import LONGEST_FULL_RANK, Problem, require_fit_for_dmrg, serve


def solve(problem: Problem) -> float:
    require_fit_for_dmrg(problem)
    with tempfile.TemporaryDirectory() as scratch:
        driver = block2_model.driver(problem, scratch)
        driver.bw.b.Random.rand_seed(1)
        mpo = block2_model.mpo(driver, problem)
        # A product state has a parity, or an Sz on each leg, that DMRG may never leave.
        if problem.rungs <= LONGEST_FULL_RANK:
            state = driver.get_random_mps(tag="KET", bond_dim=256)
            bond_dims, noises = [1024], [1e-6, 0]
        else:
            state = block2_model.rung_product(driver, problem)
            bond_dims, noises = [32, 32, 64, 64, 128, 256, 512], [1e-4] * 4 + [1e-6, 0]
        energy = driver.dmrg(
            mpo,
            state,
            n_sweeps=200,
            tol=problem.tolerance / 1000,
            bond_dims=bond_dims,
            noises=noises,
            thrds=[problem.tolerance**2],
            cutoff=problem.tolerance * 1e-5,
        )
        return float(energy)


if __name__ == "__main__":
    serve(solve)
