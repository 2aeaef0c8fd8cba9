# What does a carbon tax add to the existing fleet? SMART-Invest, section 4.3 and Figure 8.
#   bin/gridwright sweep conf/studies/carbon-tax.yaml
# For other data, add --set extends=YOUR.yaml. docs/studies.md has the findings.
extends: ../pjm.yaml
name: What a carbon tax does to the cheapest mix

sweep:
  vary: policy.co2_price=0:50:10,70,100,150,200,300
