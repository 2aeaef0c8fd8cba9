# The tree of tree-15.yaml, with an uncertain price of gas: Table 4 of the same paper.
#   bin/gridwright markov conf/tree-23.yaml --compare
extends: tree-15.yaml
name: A tree of 23 nodes, with uncertain demand, wind and fuel

markov:
  tree:
    fuel: peaker   # the prices are the peakers' $/MWh; add ccgt to move its cost in step
    nodes:         # what a node leaves out is as at its parent
      1: {fuel_price: 60}
      2: {fuel_price: 90}
      16: {parent: 4, load_scale: 1.3, wind_share: 0.25, fuel_price: 130}
      17: {parent: 4, load_scale: 1.2, wind_share: 0.25, fuel_price: 130}
      18: {parent: 5, load_scale: 1.2, wind_share: 0.15, fuel_price: 130}
      19: {parent: 5, load_scale: 1.1, wind_share: 0.15, fuel_price: 130}
      20: {parent: 6, load_scale: 1.2, wind_share: 0.15, fuel_price: 70}
      21: {parent: 6, load_scale: 1.1, wind_share: 0.15, fuel_price: 70}
      22: {parent: 7, load_scale: 1.1, wind_share: 0.15, fuel_price: 70}
      23: {parent: 7, load_scale: 1.0, wind_share: 0.15, fuel_price: 70}
