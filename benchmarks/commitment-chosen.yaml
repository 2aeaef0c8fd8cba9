# The example with wind, solar and the battery chosen too, under a cap in place of a price. The costs are assumptions.
extends: ../conf/commitment.yaml
name: Everything chosen, under a CO2 cap
technologies:
  wind: {invest: {yearly_cost: 125000}}
  solar: {invest: {yearly_cost: 70000}}
  battery: {capacity: null, invest: {yearly_cost: 17000}}
policy: {co2_price: 0, co2_cap: 120000000}
