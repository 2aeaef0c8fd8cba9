# How much should a system build when the weather is uncertain and plants can fail?
#   bin/gridwright optimize conf/risk.yaml
# The series is synthetic (see data/README.md), and the plants are made up. docs/risk.md explains the keys.
name: A synthetic year, resampled, with forced outages
synthetic: true

interest_rate: 0.02
unserved_cost: 10000

series:
  file: ../data/synthetic-pjm-year.csv
load: {actual: load_mw, day_ahead: load_day_ahead_mw}

technologies:
  wind:
    kind: variable
    profile: {actual: wind, day_ahead: wind_day_ahead}
    capacity: 80000
    invest: {capital_cost: 2213000, fixed_cost: 39550, lifetime: 30}
  battery: {kind: storage, capacity: 30000, hours: 6, charge_efficiency: 0.9, discharge_efficiency: 0.9}

  # Each unit is out for this share of the time, and for so many hours on average.
  nuclear: {kind: fast, capacity: 30000, marginal_cost: 10, unit_size: 1500, outage_rate: 0.03, repair_hours: 200}
  gas: {kind: fast, capacity: 80000, marginal_cost: 40, co2: 0.4, unit_size: 800, outage_rate: 0.06, repair_hours: 60}
  peaker:
    kind: fast
    capacity: 30000
    marginal_cost: 90
    co2: 0.6
    unit_size: 200
    outage_rate: 0.08
    repair_hours: 30
    invest: {capital_cost: 900000, fixed_cost: 10000, lifetime: 25}

policy:
  co2_price: 50

samples:
  draws: 20        # years on which every plan is priced
  test_draws: 100  # further ones, on which only the chosen plan is
  resample: {block_days: 7, season_days: 21}

risk:
  cvar_weight: 0.5   # half the expected cost, and half the mean of ...
  tail: 0.1          # ... the costliest tenth of the samples
