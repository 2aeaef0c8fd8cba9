format: 1
name: markov
synthetic: true
seed: 1
unserved_cost: 3000
series:
  file: ../hours.csv
load:
  actual:
    column: load
  error: 0.03
technologies:
  wind:
    kind: variable
    capacity: 20
    profile:
      actual:
        column: wind
      error: 0.08
  coal:
    kind: slow
    invest:
      yearly_cost: 100000
      fixed_cost: 0
      existing: 0
      min: 0
      max: 150
      unit_size: 50
    marginal_cost: 20
    ramp_up: 1
    ramp_down: 1
  gas:
    kind: fast
    invest:
      yearly_cost: 40000
      fixed_cost: 0
      existing: 0
      min: 0
      max: 150
      unit_size: 50
    marginal_cost: 60
    ramp_up: 1
    ramp_down: 1
policy:
  co2_price: 0
  so2_price: 0
  nox_price: 0
markov:
  periods: 4
  states: 2
  level_size: 25
  allow_shedding: true
  method: decomposition
