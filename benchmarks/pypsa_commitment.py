"""Gives PyPSA and `gridwright commitment` the same commitment problems, and compares their optimal costs.

Each problem is two days of a real load and wind series, scaled to seven units and a battery. Both tools start from a
given state, and both solve to a gap of 0.
"""

import argparse
import json
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd
import pypsa

from pypsa_case import LAUNCHER, TRIAL, highs, row, table

HOURS = 48
HOURS_PER_YEAR = 8760
PEAK_MW = 1500
WIND_MW = 500
LOST_LOAD_COST = 3000
BATTERY_MWH, BATTERY_HOURS, BATTERY_EFFICIENCY = 200, 4, 0.9
TOLERANCE = 1e-7
# The first day, and the cap in tonnes.
PROBLEMS = [(20, None), (110, None), (199, None), (290, 18_000.0)]


@dataclass(frozen=True)
class Kind:
    """Identical units, of which some have been on line for `hours_so`, and the others off."""

    name: str
    units: int
    unit_mw: float
    marginal_cost: float
    co2: float
    min_output: float
    ramp: float
    start_cost_per_mw: float
    min_up: int
    min_down: int
    units_online: int
    hours_so: int
    initial_share: float


KINDS = [
    Kind("coal", 2, 300, 22, 0.9, 0.45, 0.15, 110, 10, 8, 1, 3, 0.8),
    Kind("combined_cycle", 3, 200, 34, 0.37, 0.4, 0.3, 60, 5, 4, 2, 2, 0.6),
    Kind("turbine", 2, 100, 70, 0.55, 0.3, 0.7, 25, 1, 1, 0, 5, 0),
]


def scenario(cap_tonnes: float | None) -> dict[str, Any]:
    plants = {
        kind.name: {
            "kind": "slow",
            "capacity": kind.units * kind.unit_mw,
            "unit_size": kind.unit_mw,
            "marginal_cost": kind.marginal_cost,
            "co2": kind.co2,
            "min_output": kind.min_output,
            "ramp_up": kind.ramp,
            "ramp_down": kind.ramp,
            "start_cost": kind.start_cost_per_mw,
            "min_up": kind.min_up,
            "min_down": kind.min_down,
            "initial": {
                "online": kind.units_online * kind.unit_mw,
                "output": kind.units_online * kind.unit_mw * kind.initial_share,
                "hours": kind.hours_so,
            },
        }
        for kind in KINDS
    }
    battery = {
        "kind": "storage",
        "capacity": BATTERY_MWH,
        "hours": BATTERY_HOURS,
        "charge_efficiency": BATTERY_EFFICIENCY,
        "discharge_efficiency": BATTERY_EFFICIENCY,
        "initial": BATTERY_MWH / 2,
    }
    wind = {"kind": "variable", "profile": "wind", "capacity": WIND_MW}
    return {
        "series": "days.csv",
        "load": "load",
        "unserved_cost": LOST_LOAD_COST,
        "technologies": {**plants, "wind": wind, "battery": battery},
        "policy": {} if cap_tonnes is None else {"co2_cap": cap_tonnes * HOURS_PER_YEAR / HOURS},
        "commitment": {"wrap": False, "plants": "each"},
    }


def gridwright_cost(days: pd.DataFrame, cap_tonnes: float | None) -> float:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        days.to_csv(folder / "days.csv", index=False)
        (folder / "case.yaml").write_text(json.dumps(scenario(cap_tonnes)))
        arguments = ["commitment", str(folder / "case.yaml"), "--gap", "0", "--json", "--out", str(folder / "run")]
        summary = json.loads(subprocess.run([LAUNCHER, *arguments], check=True, stdout=subprocess.PIPE).stdout)
    return float(summary["total_cost"]) * HOURS / HOURS_PER_YEAR


def add_unit(network: Any, kind: Kind, number: int) -> None:
    online = number < kind.units_online
    # Gridwright ramps the output above the minimum, so a unit starts at, or stops from, the minimum plus one ramp.
    switching_ramp = min(1.0, kind.min_output + kind.ramp)
    network.add(
        "Generator",
        f"{kind.name} {number}",
        bus="grid",
        carrier=kind.name,
        committable=True,
        p_nom=kind.unit_mw,
        marginal_cost=kind.marginal_cost,
        p_min_pu=kind.min_output,
        ramp_limit_up=kind.ramp,
        ramp_limit_down=kind.ramp,
        ramp_limit_start_up=switching_ramp,
        ramp_limit_shut_down=switching_ramp,
        start_up_cost=kind.start_cost_per_mw * kind.unit_mw,
        min_up_time=kind.min_up,
        min_down_time=kind.min_down,
        up_time_before=kind.hours_so if online else 0,
        down_time_before=0 if online else kind.hours_so,
        p_init=kind.initial_share * kind.unit_mw if online else 0.0,
    )


def pypsa_cost(days: pd.DataFrame, cap_tonnes: float | None) -> float:
    network = pypsa.Network()
    network.set_snapshots(range(HOURS))
    network.add("Carrier", "AC")
    network.add("Bus", "grid")
    network.add("Load", "load", bus="grid", p_set=days["load"].to_numpy())
    network.add("Generator", "wind", bus="grid", p_nom=WIND_MW, p_max_pu=days["wind"].to_numpy())
    network.add("Generator", "lost load", bus="grid", p_nom=PEAK_MW, marginal_cost=LOST_LOAD_COST)
    for kind in KINDS:
        network.add("Carrier", kind.name, co2_emissions=kind.co2)
        for number in range(kind.units):
            add_unit(network, kind, number)
    # Gridwright's hours are those to fill or to empty, so at the grid it charges faster than it discharges.
    discharge_mw = BATTERY_MWH * BATTERY_EFFICIENCY / BATTERY_HOURS
    network.add(
        "StorageUnit",
        "battery",
        bus="grid",
        p_nom=discharge_mw,
        p_min_pu=-1 / BATTERY_EFFICIENCY**2,
        max_hours=BATTERY_MWH / discharge_mw,
        efficiency_store=BATTERY_EFFICIENCY,
        efficiency_dispatch=BATTERY_EFFICIENCY,
        state_of_charge_initial=BATTERY_MWH / 2,
    )
    if cap_tonnes is not None:
        network.add("GlobalConstraint", "cap", carrier_attribute="co2_emissions", sense="<=", constant=cap_tonnes)
    with highs({"mip_rel_gap": 0, "mip_abs_gap": 0, "threads": 1}) as arguments:
        _, condition = network.optimize(**arguments)
    if condition != "optimal":
        raise SystemExit(f"PyPSA ended with: {condition}")
    return float(network.objective)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("year", type=Path, help="a CSV file with the columns load_mw and wind")
    year = pd.read_csv(parser.parse_args().year)
    series = pd.DataFrame({"load": (year["load_mw"] * PEAK_MW / year["load_mw"].max()).round(1), "wind": year["wind"]})

    worst = 0.0
    table("First day", "Cap, t", "Gridwright", "PyPSA", "They differ by")
    for first_day, cap_tonnes in PROBLEMS[:1] if TRIAL else PROBLEMS:
        days = series.iloc[24 * (first_day - 1) :].head(HOURS)
        ours = gridwright_cost(days, cap_tonnes)
        theirs = pypsa_cost(days, cap_tonnes)
        difference = abs(ours - theirs) / theirs
        worst = max(worst, difference)
        row(str(first_day), f"{cap_tonnes or ''}", f"{ours:,.2f}", f"{theirs:,.2f}", f"{difference:.0e}")
    if worst > TOLERANCE:
        raise SystemExit(f"The costs differ by more than {TOLERANCE:g}.")


if __name__ == "__main__":
    main()
