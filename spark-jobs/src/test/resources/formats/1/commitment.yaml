synthetic: true
series: hours.csv
load: load
technologies:
  wind: {kind: variable, profile: wind, capacity: 20}
  battery: {kind: storage, hours: 2, capacity: 10}
  coal: {kind: slow, marginal_cost: 20, min_output: 0.3, invest: {yearly_cost: 100000, unit_size: 80}}
commitment: {weeks: 1, reserves: {up: {load: 0.01}}}
