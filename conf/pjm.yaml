# How much wind, solar and storage should a PJM-like system build at a CO2 price of 50 $/t?
#   bin/gridwright optimize conf/pjm.yaml
# The series and the units are synthetic (see data/README.md), so the answer says nothing about the real PJM.
# Units are MW, MWh, dollars, tonnes and hours. docs/scenario.md lists every key.
name: A synthetic PJM-like year, with 941 synthetic units
synthetic: true

interest_rate: 0.02   # a year, on capital costs
unserved_cost: 3000   # $/MWh of load that is not served

series:
  file: ../data/synthetic-pjm-year.csv   # paths are relative to this file
load: {actual: load_mw, day_ahead: load_day_ahead_mw}   # its columns

# `capacity` is what `simulate` runs. With `invest` it is a decision, and where `optimize` starts.
# Investment costs and ramps are those of the SMART-Invest paper.
technologies:
  wind:
    kind: variable
    profile: {actual: wind, day_ahead: wind_day_ahead}
    capacity: 120000
    invest: {capital_cost: 2213000, fixed_cost: 39550, lifetime: 30}   # $/MW, $/MW a year, years
  solar:
    kind: variable
    profile: {actual: solar, day_ahead: solar_day_ahead}
    capacity: 30000
    invest: {capital_cost: 3873000, fixed_cost: 24690, lifetime: 30}
  battery:
    kind: storage
    capacity: 30000   # MWh
    hours: 6          # to fill or to empty
    charge_efficiency: 0.9
    discharge_efficiency: 0.9
    invest: {capital_cost: 500000, lifetime: 15}   # $/MWh

  # Each takes the rows of the stack that bear its name. Slow plants are committed ahead,
  # and in an hour move by at most these shares of their capacity.
  nuclear: {kind: slow, stack: ../data/synthetic-pjm-stack.csv, ramp_up: 0.038, ramp_down: 0.037}
  steam: {kind: slow, stack: ../data/synthetic-pjm-stack.csv, ramp_up: 0.038, ramp_down: 0.037}
  turbine: {kind: fast, stack: ../data/synthetic-pjm-stack.csv}

policy:
  co2_price: 50   # $/t

operation:
  horizon: 36     # hours that the operator looks ahead, every hour
  notice: 24      # hours by which slow plants are committed
  reserve: 1.0    # plan for this multiple of the forecast load
  partitions: 1   # 12 runs the months side by side
  forecast: {method: day_ahead, persistence: 0.9}   # the share of an error that is left an hour later
