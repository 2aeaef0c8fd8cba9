format: 1
name: commitment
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
  battery:
    kind: storage
    capacity: 10
    hours: 2
    charge_efficiency: 1
    discharge_efficiency: 1
    charge_cost: 0
    discharge_cost: 0
  coal:
    kind: slow
    invest:
      yearly_cost: 100000
      fixed_cost: 0
      existing: 0
      min: 0
      unit_size: 80
    marginal_cost: 20
    min_output: 0.3
    ramp_up: 1
    ramp_down: 1
policy:
  co2_price: 0
  so2_price: 0
  nox_price: 0
commitment:
  weeks: 1
  peak_week: false
  year_check: true
  wrap: true
  plants: auto
  price_groups: 5
  curtailment: true
  reserves:
    up:
      factor: 3
      load: 0.01
    down:
      factor: 3
      load: 0.01
