format: 1
name: adp
synthetic: true
seed: 1
unserved_cost: 3000
series:
  file: ../day.csv
load:
  actual:
    column: load
  error: 0.03
technologies:
  battery:
    kind: storage
    capacity: 240
    hours: 6
    charge_efficiency: 1
    discharge_efficiency: 1
    charge_cost: 0
    discharge_cost: 0
  coal:
    kind: fast
    capacity: 100
    marginal_cost: 20
  gas:
    kind: fast
    capacity: 100
    marginal_cost: 90
policy:
  co2_price: 0
  so2_price: 0
  nox_price: 0
operation:
  solver: kernel
  forecast: {}
adp:
  years: 1
  step: 6
  iterations: 20
  batch: 1
  test_paths: 1
  max_variables: 200000
