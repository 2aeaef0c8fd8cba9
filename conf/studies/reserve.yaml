# How much reserve should the operator plan for? SMART-Invest, section 3.5 and Table 6.
#   bin/gridwright sweep conf/studies/reserve.yaml
# For other data, add --set extends=YOUR.yaml. docs/studies.md has the findings.
extends: ../pjm.yaml
name: The best reserve factor, by fleet and carbon tax

sweep:
  run: tune
  table: reserve.csv   # the taxes and capacities of Table 6, each once
