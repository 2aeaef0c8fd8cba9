extends: operating.yaml
technologies:
  gas: {unit_size: 25, outage_rate: 0.1, repair_hours: 4}
samples: {draws: 2, test_draws: 2}
policy: {co2_cap: 1000000}
search: {max_evaluations: 3}
