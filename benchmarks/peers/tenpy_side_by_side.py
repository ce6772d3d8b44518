"""Time VMPS against TeNPy's two-site DMRG on the ladder (1, 0.1, 0.06), N = 48, M = 24.

Each runs on one thread until its energy is below -12.6162683. TeNPy gets conserved Sz, the product
of alternating singlets and triplets as its start, and a ramp of the bond dimension; it is stopped
from outside after the first sweep that is low enough, and building its model is not timed. Ours
runs with its defaults, searches both parities, and has to judge by itself that it is done.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import time
import warnings
from dataclasses import dataclass
from pathlib import Path

RUNGS = 48
LEG_COUPLINGS = {1: 0.1, 2: 0.06}
GOAL = -12.6162683
MOST_SWEEPS = 30
TARGET = Path(__file__).resolve().parent.parent / "target"


@dataclass(frozen=True)
class Timing:
    energy: float
    seconds: float
    cpu_seconds: float


def tenpy(ramp: list[int]) -> Timing:
    """Sweeps there and back at each bond dimension of the ramp, and then stays at the last."""
    from tenpy.algorithms.dmrg import TwoSiteDMRGEngine
    from tenpy.models.lattice import Ladder
    from tenpy.models.model import CouplingModel, MPOModel
    from tenpy.networks.mps import MPS
    from tenpy.networks.site import SpinHalfSite

    site = SpinHalfSite(conserve="Sz", sort_charge=True)
    lattice = Ladder(RUNGS, site, bc="open", bc_MPS="finite")
    terms = CouplingModel(lattice)
    legs = [(j, leg, leg, reach) for reach, j in LEG_COUPLINGS.items() for leg in (0, 1)]
    for coupling, a, b, reach in [(1.0, 0, 1, 0), *legs]:
        terms.add_coupling(coupling / 2, a, "Sp", b, "Sm", reach, plus_hc=True)
        terms.add_coupling(coupling, a, "Sz", b, "Sz", reach)
    model = MPOModel(lattice, terms.calc_H_MPO())
    singlets = [(spin, spin + 1) for spin in range(0, 2 * RUNGS, 4)]
    polarized = [spin for spin in range(2 * RUNGS) if spin % 4 >= 2]
    state = MPS.from_singlets(site, 2 * RUNGS, singlets, lonely=polarized, unit_cell_width=RUNGS)

    start, cpu_start = time.perf_counter(), time.process_time()
    options = {
        "chi_list": dict(enumerate(ramp)),
        "trunc_params": {"svd_min": 1e-7},
        "lanczos_params": {"N_max": 6},
        "combine": True,
    }
    engine = TwoSiteDMRGEngine(state, model, options)
    energy = 0.0
    while energy >= GOAL and engine.sweeps < MOST_SWEEPS:
        engine.sweep()
        energy = float(engine.update_stats["E_total"][-1])
    return Timing(energy, time.perf_counter() - start, time.process_time() - cpu_start)


def ours() -> list[Timing]:
    classes = f"{TARGET / 'classes'}{os.pathsep}{TARGET / 'lib' / '*'}"
    main = "org.spinladder.benchmarks.vmps.SolveBenchmark"
    command = ["java", "-XX:+UseSerialGC", "-cp", classes, main]
    lines = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout.splitlines()
    return [Timing(r["energy"], r["seconds"], r["cpuSeconds"]) for r in map(json.loads, lines)]


def show(name: str, runs: list[Timing], peer: Timing) -> None:
    highest = max(run.energy for run in runs)
    if highest >= GOAL:
        sys.exit(f"{name} stopped at {highest:.10f}, above the goal.")
    wall = statistics.median(run.seconds for run in runs)
    cpu = statistics.median(run.cpu_seconds for run in runs)
    print(
        f"{name:<24}{highest:16.10f}{wall:9.2f}{peer.seconds / wall:7.1f}"
        f"{cpu:9.2f}{peer.cpu_seconds / cpu:7.1f}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--ramp", type=int, nargs="+", default=[32, 80])
    ramp = parser.parse_args().ramp
    if not (TARGET / "lib").is_dir():
        sys.exit("Build first: mvn -Dfast -DskipTests package")
    # Both are read when NumPy is first imported.
    os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
    warnings.simplefilter("ignore")
    peer = tenpy(ramp)
    first, *later = ours()
    print(f"{'':<24}{'energy':>16}   wall s  ratio    CPU s  ratio")
    show("TeNPy", [peer], peer)
    show("ours, first solve", [first], peer)
    show(f"ours, median of next {len(later)}", later, peer)


if __name__ == "__main__":
    main()
