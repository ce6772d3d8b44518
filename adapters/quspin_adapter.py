"""QuSpin's exact diagonalization, for `ladder validate --solver`."""

import math

import quspin_model
from ladder_protocol import Problem, Unsupported, serve

MOST_RUNGS = 32
MOST_STATES = 3_000_000
LARGEST_DENSE = 200


def solve(problem: Problem) -> float:
    states = math.comb(2 * problem.rungs, problem.rungs + problem.sz)
    if problem.rungs > MOST_RUNGS or states > MOST_STATES:
        raise Unsupported
    matrix = quspin_model.matrix(problem)
    if matrix.Ns <= LARGEST_DENSE:
        return float(matrix.eigvalsh()[0])
    return float(matrix.eigsh(k=1, which="SA", return_eigenvectors=False)[0])


if __name__ == "__main__":
    serve(solve)
