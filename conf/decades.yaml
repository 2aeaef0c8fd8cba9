# What should be built in each of twenty uncertain years? Thirteen supplies meet nine demands for four carriers.
#   bin/gridwright adp conf/decades.yaml
# All figures are synthetic, at about the size of a large country. Every carrier is counted in MW and MWh.
# Capacities and costs count at a technology's output. docs/adp.md lists the keys.
name: Twenty synthetic years of a national energy system
synthetic: true

interest_rate: 0.05

series:
  file: ../data/synthetic-pjm-year.csv

signals:
  power_use: {actual: load_mw, mean: 1, growth: 0.025, noise: {yearly: 0.02, hourly: 0.02}}
  heating: {values: [1.8, 1.6, 1.3, 0.9, 0.6, 0.5, 0.4, 0.4, 0.5, 0.9, 1.3, 1.8], growth: 0.01, noise: {yearly: 0.05}}
  steady: {values: 1, growth: 0.02}
  breeze: {actual: wind, noise: {yearly: 0.06, hourly: 0.2, persistence: 0.95}}
  rain:
    values: [36000, 53000, 73000, 67000, 45000, 17000, 7000, 4000, 6000, 10000, 15000, 22000]
    noise: {yearly: 0.15}
  gas_price: {values: 1, noise: {walk: 0.05}}
  oil_price: {values: 1, noise: {walk: 0.05}}

worlds:   # each year, a carbon tax arrives with a chance of 10%, and then stays
  untaxed: {next: {untaxed: 0.9, taxed: 0.1}}
  taxed: {policy: {co2_price: 80}}

demands:
  home_power: {load: power_use, load_scale: 170000}
  business_power: {load: power_use, load_scale: 160000}
  industry_power: {load: steady, load_scale: 120000}
  home_gas: {node: gas, load: heating, load_scale: 160000}
  business_gas: {node: gas, load: heating, load_scale: 110000}
  industry_gas: {node: gas, load: steady, load_scale: 280000}
  freight_fuel: {node: fuel, load: steady, load_scale: 230000}
  aircraft_fuel: {node: fuel, load: steady, load_scale: 110000}
  freight_hydrogen: {node: hydrogen, load: steady, load_scale: 10000, unserved_cost: 150}

technologies:
  # Supplies. A fuel's CO2 is counted where it enters.
  coal_mines: {kind: fast, node: coal, unlimited: true, marginal_cost: 8, co2: 0.34}
  gas_wells: {kind: fast, node: gas, capacity: 1200000, marginal_cost: 14, co2: 0.2, price_factor: gas_price}
  gas_imports: {kind: fast, node: gas, unlimited: true, marginal_cost: 30, co2: 0.2, price_factor: gas_price}
  oil_wells: {kind: fast, node: oil, unlimited: true, marginal_cost: 40, co2: 0.26, price_factor: oil_price}
  fuel_imports: {kind: fast, node: fuel, unlimited: true, marginal_cost: 75, co2: 0.29, price_factor: oil_price}
  uranium_mines: {kind: fast, node: uranium, unlimited: true, marginal_cost: 2.5}
  crops: {kind: fast, node: biomass, capacity: 200000, marginal_cost: 12}
  power_imports: {kind: fast, unlimited: true, marginal_cost: 150, co2: 0.5}
  geothermal: {kind: fast, capacity: 4000, marginal_cost: 2}
  tidal: {kind: fast, capacity: 1000}
  hydro: {kind: storage, capacity: 80000000, hours: 1000, inflow: rain, holding_cost: 0.0001}
  wind:
    kind: variable
    profile: breeze
    remaining_life: 15
    invest: {existing: 80000, capital_cost: 1200000, fixed_cost: 30000, lifetime: 20}
  solar:
    kind: variable
    profile: solar
    invest: {existing: 20000, capital_cost: 950000, fixed_cost: 15000, lifetime: 25}

  # Conversions. `inputs` are MWh drawn for each MWh made.
  coal_plants:
    kind: fast
    inputs: {coal: 2.6}
    marginal_cost: 4
    remaining_life: 12
    invest: {existing: 200000, capital_cost: 2900000, fixed_cost: 40000, lifetime: 40, lead_time: 3}
  combined_cycles:
    kind: fast
    inputs: {gas: 1.9}
    marginal_cost: 3
    invest: {existing: 150000, capital_cost: 1100000, fixed_cost: 18000, lifetime: 30, lead_time: 2}
  gas_turbines:
    kind: fast
    inputs: {gas: 3}
    marginal_cost: 8
    invest: {existing: 80000, capital_cost: 500000, fixed_cost: 7000, lifetime: 15}
  nuclear_plants:
    kind: fast
    inputs: {uranium: 3}
    marginal_cost: 2
    invest: {existing: 95000, capital_cost: 6000000, fixed_cost: 100000, lifetime: 40, lead_time: 5}
  biomass_plants:
    kind: fast
    inputs: {biomass: 3.5}
    marginal_cost: 5
    invest: {existing: 8000, capital_cost: 3000000, fixed_cost: 55000, lifetime: 30, lead_time: 2}
  refineries:
    kind: fast
    node: fuel
    inputs: {oil: 1.1, electricity: 0.02}
    marginal_cost: 3
    loss: {probability: 0.05, share: 0.1}   # a hurricane
    invest: {existing: 330000, capital_cost: 750000, fixed_cost: 11000, lifetime: 30, lead_time: 2}
  ethanol_plants:
    kind: fast
    node: fuel
    inputs: {biomass: 2, gas: 0.2, electricity: 0.05}
    marginal_cost: 6
    invest: {existing: 30000, capital_cost: 1500000, fixed_cost: 30000, lifetime: 20}
  reformers:
    kind: fast
    node: hydrogen
    inputs: {gas: 1.35, electricity: 0.03}
    marginal_cost: 2
    invest: {existing: 10000, capital_cost: 750000, fixed_cost: 17000, lifetime: 25}
  electrolysers:
    kind: fast
    node: hydrogen
    inputs: {electricity: 1.45}
    marginal_cost: 1
    invest: {capital_cost: 750000, fixed_cost: 18000, lifetime: 15}

adp:
  years: 20
  step: 4   # hours; 1 takes four times as long
  iterations: 300
  test_paths: 20
