# What is water stored in March worth in August? One year, hour by hour, with one reservoir.
#   bin/gridwright adp conf/hydro.yaml --compare
# All figures are synthetic. Units are MW, MWh, dollars and hours. docs/adp.md lists the keys.
name: One reservoir through a synthetic year
synthetic: true

series:
  file: ../data/synthetic-pjm-year.csv

signals:
  demand: {actual: load_mw, mean: 10000}   # the column's shape, at this mean
  rain:
    values: [2600, 3800, 5200, 4800, 3200, 1200, 500, 300, 400, 700, 1100, 1600]   # MW, by month
    noise: {yearly: 0.15, hourly: 0.4, persistence: 0.998}   # wet years, and wet spells of some weeks

load: demand   # a signal may stand wherever a column does

technologies:
  hydro:
    kind: storage
    capacity: 6000000      # MWh
    hours: 1000            # to empty, so its turbines give 6,000 MW
    inflow: rain
    holding_cost: 0.0001   # $/MWh an hour: slight, so that it is best to store as late as possible
  wind: {kind: variable, profile: wind, capacity: 2500}
  nuclear: {kind: fast, capacity: 2500, marginal_cost: 9}
  coal: {kind: fast, capacity: 3500, marginal_cost: 24, co2: 0.9}
  combined_cycle: {kind: fast, capacity: 2000, marginal_cost: 38, co2: 0.38}
  turbine: {kind: fast, capacity: 1000, marginal_cost: 65, co2: 0.6}
  imports: {kind: fast, unlimited: true, marginal_cost: 110}

adp:
  step: 1   # hours
  iterations: 300
  test_paths: 20
