# What do cheaper or dearer wind, solar and batteries change? SMART-Invest, section 4.2 and Figures 6 and 7.
#   bin/gridwright sweep conf/studies/investment-cost.yaml
# For other data, add --set extends=YOUR.yaml. docs/studies.md has the findings.
extends: ../pjm.yaml
name: What capital costs do to the cheapest mix, with fossil power at 400 $/MWh

# One flexible plant, larger than the peak load, stands in for the whole fleet.
technologies:
  nuclear: null
  steam: null
  turbine: null
  gas: {kind: fast, capacity: 200000, marginal_cost: 400, co2: 0.5}   # the CO2 is assumed, and is not priced
policy: {co2_price: 0}

sweep:
  vary:   # multiples of the paper's Table 7
    - technologies.wind.invest.capital_cost=1106500:3319500:553250       # 0.5 to 1.5
    - technologies.solar.invest.capital_cost=1936500,3873000,5809500     # 0.5, 1 and 1.5
    - technologies.battery.invest.capital_cost=125000,250000,500000,750000   # 0.25, 0.5, 1 and 1.5
