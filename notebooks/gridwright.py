"""Runs a Gridwright command from a notebook, and reads what it wrote."""

import json
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

HOME = Path(__file__).resolve().parent.parent

# As in the reports.
COLOURS: dict[str, Any] = {
    "wind": "#56B4E9",
    "solar": "#F0E442",
    "battery": "#CC79A7",
    "hydro": "#0072B2",
    "nuclear": "#009E73",
    "steam": "#444444",
    "gas": "#E69F00",
    "turbine": "#D55E00",
}


@dataclass(frozen=True)
class Run:
    """A finished run: its folder, and its summary.json."""

    folder: Path
    summary: dict[str, Any]

    def table(self, name: str) -> pd.DataFrame:
        return pd.read_parquet(self.folder / f"{name}.parquet")


def run(name: str, *arguments: str) -> Run:
    """Runs a command into runs/notebooks/NAME. Repeated, it redoes only what has changed.

    Paths in the arguments are relative to the checkout.
    """
    folder = HOME / "runs" / "notebooks" / name
    command = [str(HOME / "bin" / "gridwright"), *arguments, "--out", str(folder), "--json"]
    done = subprocess.run(command, cwd=HOME, capture_output=True, encoding="utf-8", check=False)
    if done.returncode != 0:
        raise RuntimeError(f"gridwright ended with code {done.returncode}:\n{done.stderr}")
    for line in done.stderr.splitlines():
        if line.startswith("Warning:"):
            print(line)
    return Run(folder, json.loads(done.stdout))


def by_technology(table: pd.DataFrame, pattern: str, names: list[str]) -> pd.DataFrame:
    """The columns that a pattern such as "capacity_{}" gives, under the technologies' names."""
    return pd.DataFrame({name: table[pattern.format(name)] for name in names})
