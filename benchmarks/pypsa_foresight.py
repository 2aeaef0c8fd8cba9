"""A scenario's perfect-foresight LP in PyPSA, to set beside `optimize --compare`.

It reads the scenario itself, and so shares no code with Gridwright. It takes one
series file, and technologies with one price band each.
"""

import argparse
import logging
import math
import time
from pathlib import Path
from typing import Any

import pandas as pd
import pypsa
import yaml

Keys = dict[str, Any]
KNOWN_KEYS = {
    "kind",
    "capacity",
    "invest",
    "profile",
    "marginal_cost",
    "co2",
    "ramp_up",
    "ramp_down",
    "hours",
    "charge_efficiency",
    "discharge_efficiency",
}


def column(series: pd.DataFrame, keys: Keys | str) -> pd.Series:
    return series[keys if isinstance(keys, str) else keys["actual"]]


def sizing(plant: Keys, interest_rate: float, units_per_mw: float) -> Keys:
    """PyPSA sizes a store by its power, and the scenario by its energy."""
    if "invest" not in plant:
        return {"p_nom": plant["capacity"] / units_per_mw}
    invest = plant["invest"]
    if set(invest) - {"capital_cost", "lifetime", "fixed_cost"}:
        raise SystemExit("`invest` may hold capital_cost, lifetime and fixed_cost.")
    years = invest["lifetime"]
    annuity = interest_rate / (1 - (1 + interest_rate) ** -years) if interest_rate else 1 / years
    yearly = invest["capital_cost"] * annuity + invest.get("fixed_cost", 0)
    return {"p_nom_extendable": True, "capital_cost": yearly * units_per_mw}


def build(scenario: Keys, series: pd.DataFrame, co2_price: float) -> pypsa.Network:
    network = pypsa.Network()
    network.set_snapshots(series.index)
    network.add("Bus", "bus")
    load = column(series, scenario["load"])
    network.add("Load", "load", bus="bus", p_set=load)
    penalty = scenario.get("unserved_cost", 3000)
    ample_mw = 100 * load.max()
    network.add("Generator", "unserved", bus="bus", p_nom=ample_mw, marginal_cost=penalty)
    network.add("Generator", "spilt", bus="bus", p_nom=ample_mw, p_min_pu=-1, p_max_pu=0)
    rate = scenario.get("interest_rate", 0)
    for name, plant in scenario["technologies"].items():
        if set(plant) - KNOWN_KEYS:
            raise SystemExit(f"{name} has keys that this script does not read.")
        if plant["kind"] == "storage":
            charging = plant.get("charge_efficiency", 1)
            discharging = plant.get("discharge_efficiency", 1)
            network.add(
                "StorageUnit",
                name,
                bus="bus",
                max_hours=plant["hours"],
                efficiency_store=charging,
                efficiency_dispatch=discharging,
                p_min_pu=-1 / charging,
                p_max_pu=discharging,
                cyclic_state_of_charge=True,
                **sizing(plant, rate, plant["hours"]),
            )
        else:
            network.add(
                "Generator",
                name,
                bus="bus",
                p_max_pu=column(series, plant["profile"]) if "profile" in plant else 1,
                marginal_cost=plant.get("marginal_cost", 0) + co2_price * plant.get("co2", 0),
                ramp_limit_up=plant.get("ramp_up", math.nan),
                ramp_limit_down=plant.get("ramp_down", math.nan),
                **sizing(plant, rate, 1),
            )
    return network


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario", type=Path)
    parser.add_argument("--co2-price", type=float, help="in place of the scenario's")
    arguments = parser.parse_args()
    logging.basicConfig(level=logging.ERROR)

    start = time.perf_counter()
    scenario = yaml.safe_load(arguments.scenario.read_text(encoding="utf-8"))
    series = pd.read_csv(arguments.scenario.parent / scenario["series"]["file"])
    if len(series) not in (8760, 8784):
        raise SystemExit("The series must be one year.")
    co2_price = arguments.co2_price
    if co2_price is None:
        co2_price = scenario.get("policy", {}).get("co2_price", 0)
    network = build(scenario, series, co2_price)
    status, condition = network.optimize(
        solver_name="highs",
        io_api="direct",
        solver_options={"output_flag": False},
        include_objective_constant=False,
    )
    if status != "ok":
        raise SystemExit(f"PyPSA ended with {condition}.")
    wall_seconds = time.perf_counter() - start

    stores = network.storage_units
    capacities = pd.concat([network.generators.p_nom_opt, stores.p_nom_opt * stores.max_hours])
    for name in scenario["technologies"]:
        print(f"{name:<20} {capacities[name]:18,.0f}")
    print(
        f"Promised ${network.objective:,.0f}. Wall time {wall_seconds:.1f} s without"
        f" imports; HiGHS took {network.model.solver_model.getRunTime():.1f} s."
    )


if __name__ == "__main__":
    main()
