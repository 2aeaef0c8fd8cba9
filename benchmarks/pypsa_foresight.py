"""Each scenario's perfect-foresight LP in PyPSA, to set beside `optimize --compare`."""

import argparse
import time
from dataclasses import replace
from pathlib import Path

import pandas as pd

from pypsa_case import Case, row, solve, table

CO2_PRICE = "policy.co2_price="


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="+", metavar="SCENARIO", help=f"each may be followed by {CO2_PRICE}PRICE")
    cases: list[Case] = []
    for word in parser.parse_args().words:
        if cases and word.startswith(CO2_PRICE):
            cases[-1] = replace(cases[-1], co2_price=float(word.removeprefix(CO2_PRICE)))
        else:
            cases.append(Case.read(Path(word)))

    table("Case", "PyPSA takes", "Of that, HiGHS", "It promises, $ a year", "Its capacities")
    for case in cases:
        start = time.perf_counter()
        network = solve(case, {})
        seconds = time.perf_counter() - start
        stores = network.storage_units
        capacities = pd.concat([network.generators.p_nom_opt, stores.p_nom_opt * stores.max_hours])
        row(
            f"`{case.path.name}` at {case.co2_price:g} $/t",
            f"{seconds:.1f} s",
            f"{network.model.solver_model.getRunTime():.1f} s",
            f"{network.objective:,.0f}",
            ", ".join(f"{name} {capacities[name]:,.0f}" for name in case.scenario["technologies"]),
        )


if __name__ == "__main__":
    main()
