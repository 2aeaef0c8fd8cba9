# Which plants should a PJM-like system build, once starts, minimum output and reserves are paid for?
#   bin/gridwright commitment conf/commitment.yaml
# The series are synthetic (see data/README.md) and the plants' figures are round assumptions, so the answer says
# nothing about the real PJM. Units are MW, MWh, dollars, tonnes and hours. docs/commitment.md lists every key.
name: Four kinds of thermal plant beside wind, solar and a battery
synthetic: true

interest_rate: 0.05
series: ../data/synthetic-pjm-year.csv
load: load_mw

technologies:
  nuclear:
    kind: slow
    marginal_cost: 10
    must_run: true
    min_output: 0.8   # of a unit's size, while it is on line
    ramp_up: 0.05     # of its size in an hour
    ramp_down: 0.05
    invest: {existing: 20000, unit_size: 1000, capital_cost: 6500000, fixed_cost: 120000, lifetime: 40}
  coal:
    kind: slow
    capacity: 30000   # no `invest`, so no more can be built
    unit_size: 600
    marginal_cost: 24
    co2: 0.9
    min_output: 0.4
    start_cost: 120   # $ for each MW of the unit
    min_up: 12        # hours
    min_down: 8
    ramp_up: 0.2
    ramp_down: 0.2
  combined_cycle:
    kind: slow
    marginal_cost: 32
    co2: 0.36
    min_output: 0.4
    start_cost: 70
    min_up: 4
    min_down: 3
    ramp_up: 0.35
    ramp_down: 0.35
    invest: {unit_size: 400, capital_cost: 1200000, fixed_cost: 17000, lifetime: 30}
  turbine:
    kind: fast
    marginal_cost: 55
    co2: 0.55
    min_output: 0.3
    start_cost: 35
    invest: {unit_size: 200, capital_cost: 800000, fixed_cost: 8000, lifetime: 30}

  # With `invest`, any of these three is chosen too.
  wind: {kind: variable, profile: wind, capacity: 90000}
  solar: {kind: variable, profile: solar, capacity: 50000}
  battery: {kind: storage, capacity: 30000, hours: 4, charge_efficiency: 0.92, discharge_efficiency: 0.92}

policy:
  co2_price: 30   # $/t; or co2_cap, in tonnes a year

commitment:
  weeks: 4
  peak_week: true       # or the plan is built for a year without its hardest hours
  shortage_hours: 2.4   # a day in ten years, from which the cost of unserved energy follows
  reserves:             # the largest unit, and three spreads of the forecast error either way
    up: {factor: 3, load: 0.01}
    down: {factor: 3, load: 0.01}
  shifting: {capacity: 3000, hours: 4, cost: 5}
