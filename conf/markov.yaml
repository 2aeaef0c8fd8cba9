# How much ramping and how much peaking plant should cover a demand that wind makes uncertain?
#   bin/gridwright markov conf/markov.yaml --compare
# The series are synthetic (see data/README.md), and the costs are assumed. docs/markov.md lists every key.
name: Ramping and peaking plant for a synthetic system with wind
synthetic: true

interest_rate: 0.08
unserved_cost: 3000

series: ../data/synthetic-pjm-year.csv
load: load_mw   # with a peak of 150,000 MW

technologies:
  wind: {kind: variable, profile: wind, capacity: 46000}   # 15% of the energy
  base: {kind: slow, capacity: 48000, marginal_cost: 15}
  ccgt:   # slow: its level is set before the period's demand is known
    kind: slow
    marginal_cost: 40
    ramp_up: 0.05   # of capacity in an hour, and so 15% in a period
    ramp_down: 0.05
    invest: {capital_cost: 1100000, lifetime: 30, unit_size: 2000, max: 80000}
  peaker:   # fast: it meets what is left
    kind: fast
    marginal_cost: 60
    invest: {capital_cost: 600000, lifetime: 30, unit_size: 2000, max: 80000}

markov:
  baseload: base   # always at its capacity
  periods: 8       # of three hours
  states: 40       # of net demand in each period
  level_size: 400   # MW between the levels of slow plant
