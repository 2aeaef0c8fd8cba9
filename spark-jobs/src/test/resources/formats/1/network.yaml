synthetic: true
series: day.csv
load: load
network: {buses: buses.csv, lines: lines.csv, days: all}
technologies:
  gas: {kind: fast, sites: [town], marginal_cost: 50, invest: {yearly_cost: 60000, max: 200}}
  wind: {kind: variable, sites: {coast: wind}, invest: {yearly_cost: 100000, max: 200}}
  battery: {kind: storage, sites: [town], hours: 4, invest: {yearly_cost: 5000, max: 100}}
