synthetic: true
series: day.csv
load: load
technologies:
  battery: {kind: storage, hours: 6, capacity: 240}
  coal: {kind: fast, capacity: 100, marginal_cost: 20}
  gas: {kind: fast, capacity: 100, marginal_cost: 90}
adp: {step: 6, iterations: 20, test_paths: 1}
