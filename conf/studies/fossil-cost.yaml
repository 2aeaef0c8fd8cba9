# How dear must fossil power be before wind, solar and batteries pay? SMART-Invest, section 4.1 and Figures 3 to 5.
#   bin/gridwright sweep conf/studies/fossil-cost.yaml
# For other data, add --set extends=YOUR.yaml. docs/studies.md has the findings.
extends: ../pjm.yaml
name: What the cost of fossil power does to the cheapest mix

# One flexible plant, larger than the peak load, stands in for the whole fleet.
technologies:
  nuclear: null
  steam: null
  turbine: null
  gas: {kind: fast, capacity: 200000, marginal_cost: 400, co2: 0.5}   # the CO2 is assumed, and is not priced
policy: {co2_price: 0}

sweep:
  table: fossil-cost.csv   # the four cases of Figure 5
  vary: technologies.gas.marginal_cost=40,50,55,60,80,100,150,200,250,300,400,500,600,750,1000,1500,2000,2500
