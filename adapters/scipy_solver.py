"""A whole solver for `ladder validate --solver`: sparse diagonalization with SciPy."""

import json
import sys

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.linalg import eigsh

for line in sys.stdin:
    q = json.loads(line)
    n = 2 * q["rungs"]  # spin 2j + i is on leg i of rung j
    if n > 20 or q["parity"]:
        print(json.dumps({"id": q["id"], "unsupported": True}), flush=True)
        continue
    bonds = [(q["jperp"], a, a + 1) for a in range(0, n, 2)]
    for j, step, swap in (q["j1"], 2, 0), (q["j2"], 4, 0), (q["jcross"], 2, 1):
        bonds += [(j, a, (a + step) % n ^ swap) for a in range(n if q["periodic"] else n - step)]
    states = np.array([s for s in range(2**n) if s.bit_count() == n // 2 + q["sz"]])
    size = len(states)
    rows = np.arange(size)
    h = csr_array((size, size))
    for j, a, b in bonds:
        opposite = (states >> a ^ states >> b) & 1
        flipped = np.searchsorted(states, states ^ opposite * (1 << a | 1 << b))
        h += csr_array((j * q["delta"] * (1 / 4 - opposite / 2), (rows, rows)), shape=h.shape)
        h += csr_array((j / 2 * opposite, (rows, flipped)), shape=h.shape)
    levels = np.linalg.eigvalsh(h.toarray()) if size < 300 else eigsh(h, 1, which="SA")[0]
    print(json.dumps({"id": q["id"], "energy": levels[0]}), flush=True)
