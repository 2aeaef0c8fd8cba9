"""Times whole Gridwright commands beside PyPSA with HiGHS, on one scenario.

Gridwright's times include starting its process and writing its run folder. PyPSA's leave out its imports and the
reading of the input.
"""

import argparse
import json
import logging
import subprocess
import tempfile
import time
from pathlib import Path

import pandas as pd
import yaml

from pypsa_foresight import Keys, build

LAUNCHER = Path(__file__).resolve().parent.parent / "bin" / "gridwright"
HORIZON_HOURS = 36
SAMPLE_WINDOWS = 24
METHODS: dict[str, Keys] = {
    "dual simplex": {"solver": "simplex"},
    "interior point without crossover": {"solver": "ipm", "run_crossover": "off"},
}


def run_gridwright(command: str, scenario: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        done = subprocess.run(
            [LAUNCHER, command, scenario, "--json", "--out", f"{folder}/run"], check=True, capture_output=True
        )
        seconds = time.perf_counter() - start
    summary = json.loads(done.stdout)
    print(
        f"gridwright {command}: {seconds:.1f} s for {summary['evaluations']} simulations; ${summary['total_cost']:,.0f}"
    )


def solving(options: Keys) -> Keys:
    return {
        "solver_name": "highs",
        "io_api": "direct",
        "solver_options": {"output_flag": False, **options},
        "include_objective_constant": False,
    }


def size_with_foresight(scenario: Keys, series: pd.DataFrame, co2_price: float) -> None:
    for name, options in METHODS.items():
        start = time.perf_counter()
        network = build(scenario, series, co2_price)
        _, condition = network.optimize(**solving(options))
        print(
            f"PyPSA, perfect foresight, {name}: {time.perf_counter() - start:.1f} s, of which HiGHS"
            f" {network.model.solver_model.getRunTime():.1f} s; {condition}, ${network.objective:,.0f}"
        )


def roll(scenario: Keys, series: pd.DataFrame, co2_price: float) -> None:
    """A window every hour, on a sample whose end cuts the windows short, which favours PyPSA."""
    fixed = {
        name: {key: value for key, value in plant.items() if key != "invest"}
        for name, plant in scenario["technologies"].items()
    }
    network = build({**scenario, "technologies": fixed}, series.iloc[:SAMPLE_WINDOWS], co2_price)
    network.storage_units["cyclic_state_of_charge"] = False
    start = time.perf_counter()
    network.optimize.optimize_with_rolling_horizon(horizon=HORIZON_HOURS, overlap=HORIZON_HOURS - 1, **solving({}))
    seconds = (time.perf_counter() - start) / SAMPLE_WINDOWS
    print(f"PyPSA, rolling horizon: {seconds:.2f} s a window, so {seconds * len(series):,.0f} s for the series")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario", type=Path)
    path = parser.parse_args().scenario
    logging.basicConfig(level=logging.ERROR)
    scenario = yaml.safe_load(path.read_text(encoding="utf-8"))
    series = pd.read_csv(path.parent / scenario["series"]["file"])
    co2_price = scenario.get("policy", {}).get("co2_price", 0)

    subprocess.run([LAUNCHER, "--version"], check=True)  # Any build is done before the clock starts.
    run_gridwright("optimize", path)
    size_with_foresight(scenario, series, co2_price)
    run_gridwright("simulate", path)
    roll(scenario, series, co2_price)


if __name__ == "__main__":
    main()
