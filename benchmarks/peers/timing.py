"""What `ladder bench --peers` tells a peer's script, and how the script answers."""

import json
import sys
import time
from dataclasses import dataclass

from ladder_protocol import Problem


@dataclass(frozen=True)
class Job:
    """A run ends once its energy is below the goal. The caller enforces the time limit."""

    name: str
    problem: Problem
    goal: float
    threads: int
    seed: int

    @staticmethod
    def from_arguments() -> "Job":
        fields = json.loads(sys.argv[1])
        return Job(**fields | {"problem": Problem(**fields["problem"])})


class Stopwatch:
    """Starts the timed part of a run, and reports its set-up."""

    def __init__(self, set_up: str) -> None:
        print(json.dumps({"startedAt": time.time(), "note": set_up}), flush=True)
        self._wall, self._cpu = time.perf_counter(), time.process_time()

    def lap(self, energy: float) -> None:
        times = {
            "seconds": time.perf_counter() - self._wall,
            "cpuSeconds": time.process_time() - self._cpu,
        }
        print(json.dumps(times | {"energy": float(energy)}), flush=True)
