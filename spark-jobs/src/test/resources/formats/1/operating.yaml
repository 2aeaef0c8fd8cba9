synthetic: true
series: day.csv
load: load
technologies:
  wind: {kind: variable, profile: wind, capacity: 40, invest: {yearly_cost: 200000}}
  battery: {kind: storage, hours: 2, capacity: 10}
  gas: {kind: fast, capacity: 125, marginal_cost: 50, co2: 0.5}
operation: {horizon: 4, notice: 2, forecast: {method: perfect}}
