format: 1
name: network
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
  gas:
    kind: fast
    invest:
      yearly_cost: 60000
      fixed_cost: 0
      existing: 0
      min: 0
      max: 200
    marginal_cost: 50
    sites:
    - town
  wind:
    kind: variable
    invest:
      yearly_cost: 100000
      fixed_cost: 0
      existing: 0
      min: 0
      max: 200
    sites:
      coast:
        actual:
          column: wind
        error: 0.08
  battery:
    kind: storage
    invest:
      yearly_cost: 5000
      fixed_cost: 0
      existing: 0
      min: 0
      max: 100
    sites:
    - town
    hours: 4
    charge_efficiency: 1
    discharge_efficiency: 1
    charge_cost: 0
    discharge_cost: 0
policy:
  co2_price: 0
  so2_price: 0
  nox_price: 0
network:
  buses:
    file: ../buses.csv
  lines:
    file: ../lines.csv
  days: all
  load_scale: 1
  fuel_scale: 1
  share_of: generated
  charge_or_discharge: false
  method: auto
