synthetic: true
series: hours.csv
load: load
technologies:
  wind: {kind: variable, profile: wind, capacity: 20}
  coal: {kind: slow, marginal_cost: 20, invest: {yearly_cost: 100000, unit_size: 50, max: 150}}
  gas: {kind: fast, marginal_cost: 60, invest: {yearly_cost: 40000, unit_size: 50, max: 150}}
markov: {periods: 4, states: 2, level_size: 25}
