# What should be ordered now, and what can wait until demand and wind are clearer?
#   bin/gridwright markov conf/tree-15.yaml --compare
# The tree is Table 3 of Wu, Philpott and Zakeri, "Investment and generation optimization in electricity systems with
# intermittent supply". The system is that of markov.yaml, with plant that stands already.
extends: markov.yaml
name: A tree of 15 nodes, with uncertain demand and wind

technologies:
  ccgt: {invest: {existing: 38000, unit_size: 6000, max: 86000}}     # 8 units
  peaker: {invest: {existing: 42000, unit_size: 6000, max: 84000}}   # 7 units

markov:
  tree:
    stage_years: 5   # an order serves from the next stage on
    nodes:           # children are equally likely, unless they have a `probability`
      1: {wind_share: 0.05}
      2: {parent: 1, load_scale: 1.1, wind_share: 0.05}
      3: {parent: 1, load_scale: 1.0, wind_share: 0.05}
      4: {parent: 2, load_scale: 1.2, wind_share: 0.15}
      5: {parent: 2, load_scale: 1.1, wind_share: 0.15}
      6: {parent: 3, load_scale: 1.1, wind_share: 0.05}
      7: {parent: 3, load_scale: 1.0, wind_share: 0.05}
      8: {parent: 4, load_scale: 1.3, wind_share: 0.25}
      9: {parent: 4, load_scale: 1.2, wind_share: 0.25}
      10: {parent: 5, load_scale: 1.2, wind_share: 0.15}
      11: {parent: 5, load_scale: 1.1, wind_share: 0.15}
      12: {parent: 6, load_scale: 1.2, wind_share: 0.15}
      13: {parent: 6, load_scale: 1.1, wind_share: 0.15}
      14: {parent: 7, load_scale: 1.1, wind_share: 0.15}
      15: {parent: 7, load_scale: 1.0, wind_share: 0.15}
