"""Time QuSpin at M = 0, with its basis and its matrix. A ring has momentum 0.

It searches every symmetry block of the job "sector", and only the one that is even under all
symmetries of the job "block".
"""

import itertools
from dataclasses import replace
from importlib.metadata import version

import quspin_model
from ladder_protocol import Problem
from timing import Job, Stopwatch


def lowest(problem: Problem, reflection: int, flip: int, scale: float) -> float:
    """The lowest level of a block, whose labels are 0 for even and 1 for odd."""
    symmetries = {"shift": (quspin_model.shift(problem), 0)} if problem.periodic else {}
    symmetries["reflection"] = (quspin_model.reflection(problem), reflection)
    symmetries["flip"] = (quspin_model.flip(problem), flip)
    matrix = quspin_model.matrix(problem, **symmetries)
    # ARPACK's tolerance is relative to the energy.
    levels = matrix.eigsh(k=1, which="SA", tol=problem.tolerance / scale, return_eigenvectors=False)
    return float(levels[0])


def main() -> None:
    job = Job.from_arguments()
    labels = [0, 1] if job.name == "sector" else [0]
    problems = [job.problem]
    if job.problem.parity is None:
        problems = [replace(job.problem, parity="even"), replace(job.problem, parity="odd")]
    clock = Stopwatch(f"{version('quspin')}, every symmetry, real arithmetic, no checks")
    blocks = itertools.product(problems, labels, labels)
    clock.lap(min(lowest(*block, scale=abs(job.goal)) for block in blocks))


if __name__ == "__main__":
    main()
