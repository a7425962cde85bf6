"""Timing, and a figure beside its target."""

import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    unit: str
    detail: str = ""
    most: float | None = None
    least: float | None = None

    @property
    def met(self) -> bool:
        return (self.most is None or self.value <= self.most) and (self.least is None or self.value >= self.least)

    def row(self) -> str:
        target = f"≤ {self.most:g}" if self.most is not None else "" if self.least is None else f"≥ {self.least:g}"
        verdict = "" if self.met else " **missed**"
        return f"| {self.name} | {self.value:.3g} {self.unit} | {target}{verdict} | {self.detail} |"


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def median_seconds(*works: Callable[[], object], rounds: int) -> list[float]:
    """Taken in turn after one round of warming up, so that a slow moment of the machine hits all alike."""
    times = [[seconds(work) for work in works] for _ in range(rounds + 1)][1:]
    return [sorted(column)[rounds // 2] for column in zip(*times, strict=True)]


def python(*arguments: str) -> str:
    """The output of a process of its own."""
    return subprocess.run([sys.executable, *arguments], cwd=ROOT, check=True, capture_output=True, text=True).stdout


def processor_ticks() -> tuple[int, int]:
    """Since boot: those that a virtual machine's host took for others, and those that it wanted in all. Linux only."""
    user, nice, system, _idle, _waiting, *interrupts, stolen = map(int, Path("/proc/stat").read_text().split()[1:9])
    return stolen, user + nice + system + sum(interrupts) + stolen


def stolen_since(start: tuple[int, int]) -> float:
    """In per cent. Times on the wall say little of Baling when it is more than a few."""
    stolen, wanted = (now - then for now, then in zip(processor_ticks(), start, strict=True))
    return 100 * stolen / max(wanted, 1)


def peak_megabytes() -> float:
    """The most resident memory that this process has had. Linux only."""
    line = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM"))
    return int(line.split()[1]) * 1024 / 1e6
