format: 1
name: operating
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
  wind:
    kind: variable
    capacity: 40
    invest:
      yearly_cost: 200000
      fixed_cost: 0
      existing: 0
      min: 0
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
  gas:
    kind: fast
    capacity: 125
    marginal_cost: 50
    co2: 0.5
    ramp_up: 1
    ramp_down: 1
policy:
  co2_price: 0
  so2_price: 0
  nox_price: 0
operation:
  horizon: 4
  notice: 2
  reserve: 1
  partitions: 1
  ramping: technology
  ramp_basis: installed
  solver: kernel
  forecast:
    method: perfect
search:
  method: trust_region
  tolerance: 1.0E-6
  max_evaluations: 2
