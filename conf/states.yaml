# One year of the 48 contiguous states and DC, hour by hour: four supplies, four sectors, and a link for each pair.
#   bin/gridwright adp conf/states.yaml
# Nothing here stores or invests, so there is nothing to train; add `invest` or a store to change that.
#
# Public figures, summed by state:
#   each demand's `load_scale`   mean MW sold in 2016 (US Energy Information Administration, Form EIA-861, parts A, B and D)
#   each `capacity`         US Environmental Protection Agency, NEEDS v6 (November 2018); DC only has demand
#   the links' lengths      between the centres of population of 2010 (US Census Bureau)
# All else is synthetic: the hourly shapes, the costs, and the links' limits and losses (see data/README.md).
# Hydro, solar and oil are left out, as in the SMART paper, so the answer says nothing about the real grid.
name: The contiguous United States, with synthetic hours and links
synthetic: true

series:
  file: ../data/synthetic-pjm-year.csv

signals:
  varying: {actual: load_mw, mean: 1}
  steady: {values: 1}
  west_wind: {actual: wind, mean: 0.27, noise: {hourly: 0.3, persistence: 0.95}}
  north_plains_wind: {actual: wind, mean: 0.36, noise: {hourly: 0.3, persistence: 0.95}}
  south_plains_wind: {actual: wind, mean: 0.36, noise: {hourly: 0.3, persistence: 0.95}}
  lakes_wind: {actual: wind, mean: 0.3, noise: {hourly: 0.3, persistence: 0.95}}
  east_wind: {actual: wind, mean: 0.27, noise: {hourly: 0.3, persistence: 0.95}}

links:
  grid: {table: ../data/synthetic-state-links.csv}

adp:
  test_paths: 4

demands:
  AL_residential: {node: AL, load: varying, load_scale: 3649}
  AL_commercial: {node: AL, load: varying, load_scale: 2691}
  AL_industrial: {node: AL, load: steady, load_scale: 3704}
  AL_transport: {node: AL, load: steady, load_scale: 0}
  AR_residential: {node: AR, load: varying, load_scale: 2025}
  AR_commercial: {node: AR, load: varying, load_scale: 1386}
  AR_industrial: {node: AR, load: steady, load_scale: 1847}
  AR_transport: {node: AR, load: steady, load_scale: 0}
  AZ_residential: {node: AZ, load: varying, load_scale: 3835}
  AZ_commercial: {node: AZ, load: varying, load_scale: 3366}
  AZ_industrial: {node: AZ, load: steady, load_scale: 1705}
  AZ_transport: {node: AZ, load: steady, load_scale: 1}
  CA_residential: {node: CA, load: varying, load_scale: 10054}
  CA_commercial: {node: CA, load: varying, load_scale: 13294}
  CA_industrial: {node: CA, load: steady, load_scale: 5804}
  CA_transport: {node: CA, load: steady, load_scale: 89}
  CO_residential: {node: CO, load: varying, load_scale: 2144}
  CO_commercial: {node: CO, load: varying, load_scale: 2368}
  CO_industrial: {node: CO, load: steady, load_scale: 1719}
  CO_transport: {node: CO, load: steady, load_scale: 7}
  CT_residential: {node: CT, load: varying, load_scale: 1443}
  CT_commercial: {node: CT, load: varying, load_scale: 1446}
  CT_industrial: {node: CT, load: steady, load_scale: 384}
  CT_transport: {node: CT, load: steady, load_scale: 21}
  DC_residential: {node: DC, load: varying, load_scale: 285}
  DC_commercial: {node: DC, load: varying, load_scale: 953}
  DC_industrial: {node: DC, load: steady, load_scale: 22}
  DC_transport: {node: DC, load: steady, load_scale: 38}
  DE_residential: {node: DE, load: varying, load_scale: 542}
  DE_commercial: {node: DE, load: varying, load_scale: 482}
  DE_industrial: {node: DE, load: steady, load_scale: 257}
  DE_transport: {node: DE, load: steady, load_scale: 0}
  FL_residential: {node: FL, load: varying, load_scale: 14039}
  FL_commercial: {node: FL, load: varying, load_scale: 10877}
  FL_industrial: {node: FL, load: steady, load_scale: 1908}
  FL_transport: {node: FL, load: steady, load_scale: 11}
  GA_residential: {node: GA, load: varying, load_scale: 6590}
  GA_commercial: {node: GA, load: varying, load_scale: 5437}
  GA_industrial: {node: GA, load: steady, load_scale: 3676}
  GA_transport: {node: GA, load: steady, load_scale: 19}
  IA_residential: {node: IA, load: varying, load_scale: 1604}
  IA_commercial: {node: IA, load: varying, load_scale: 1399}
  IA_industrial: {node: IA, load: steady, load_scale: 2510}
  IA_transport: {node: IA, load: steady, load_scale: 0}
  ID_residential: {node: ID, load: varying, load_scale: 930}
  ID_commercial: {node: ID, load: varying, load_scale: 715}
  ID_industrial: {node: ID, load: steady, load_scale: 980}
  ID_transport: {node: ID, load: steady, load_scale: 0}
  IL_residential: {node: IL, load: varying, load_scale: 5236}
  IL_commercial: {node: IL, load: varying, load_scale: 5796}
  IL_industrial: {node: IL, load: steady, load_scale: 4967}
  IL_transport: {node: IL, load: steady, load_scale: 59}
  IN_residential: {node: IN, load: varying, load_scale: 3760}
  IN_commercial: {node: IN, load: varying, load_scale: 2758}
  IN_industrial: {node: IN, load: steady, load_scale: 5286}
  IN_transport: {node: IN, load: steady, load_scale: 2}
  KS_residential: {node: KS, load: varying, load_scale: 1538}
  KS_commercial: {node: KS, load: varying, load_scale: 1809}
  KS_industrial: {node: KS, load: steady, load_scale: 1299}
  KS_transport: {node: KS, load: steady, load_scale: 0}
  KY_residential: {node: KY, load: varying, load_scale: 2998}
  KY_commercial: {node: KY, load: varying, load_scale: 2275}
  KY_industrial: {node: KY, load: steady, load_scale: 3214}
  KY_transport: {node: KY, load: steady, load_scale: 0}
  LA_residential: {node: LA, load: varying, load_scale: 3489}
  LA_commercial: {node: LA, load: varying, load_scale: 2834}
  LA_industrial: {node: LA, load: steady, load_scale: 4086}
  LA_transport: {node: LA, load: steady, load_scale: 1}
  MA_residential: {node: MA, load: varying, load_scale: 2242}
  MA_commercial: {node: MA, load: varying, load_scale: 2952}
  MA_industrial: {node: MA, load: steady, load_scale: 855}
  MA_transport: {node: MA, load: steady, load_scale: 39}
  MD_residential: {node: MD, load: varying, load_scale: 3110}
  MD_commercial: {node: MD, load: varying, load_scale: 3378}
  MD_industrial: {node: MD, load: steady, load_scale: 435}
  MD_transport: {node: MD, load: steady, load_scale: 61}
  ME_residential: {node: ME, load: varying, load_scale: 522}
  ME_commercial: {node: ME, load: varying, load_scale: 454}
  ME_industrial: {node: ME, load: steady, load_scale: 327}
  ME_transport: {node: ME, load: steady, load_scale: 0}
  MI_residential: {node: MI, load: varying, load_scale: 3933}
  MI_commercial: {node: MI, load: varying, load_scale: 4438}
  MI_industrial: {node: MI, load: steady, load_scale: 3522}
  MI_transport: {node: MI, load: steady, load_scale: 0}
  MN_residential: {node: MN, load: varying, load_scale: 2482}
  MN_commercial: {node: MN, load: varying, load_scale: 2676}
  MN_industrial: {node: MN, load: steady, load_scale: 2415}
  MN_transport: {node: MN, load: steady, load_scale: 3}
  MO_residential: {node: MO, load: varying, load_scale: 3911}
  MO_commercial: {node: MO, load: varying, load_scale: 3498}
  MO_industrial: {node: MO, load: steady, load_scale: 1538}
  MO_transport: {node: MO, load: steady, load_scale: 2}
  MS_residential: {node: MS, load: varying, load_scale: 2101}
  MS_commercial: {node: MS, load: varying, load_scale: 1653}
  MS_industrial: {node: MS, load: steady, load_scale: 1829}
  MS_transport: {node: MS, load: steady, load_scale: 0}
  MT_residential: {node: MT, load: varying, load_scale: 552}
  MT_commercial: {node: MT, load: varying, load_scale: 550}
  MT_industrial: {node: MT, load: steady, load_scale: 503}
  MT_transport: {node: MT, load: steady, load_scale: 0}
  NC_residential: {node: NC, load: varying, load_scale: 6655}
  NC_commercial: {node: NC, load: varying, load_scale: 5533}
  NC_industrial: {node: NC, load: steady, load_scale: 3112}
  NC_transport: {node: NC, load: steady, load_scale: 1}
  ND_residential: {node: ND, load: varying, load_scale: 540}
  ND_commercial: {node: ND, load: varying, load_scale: 722}
  ND_industrial: {node: ND, load: steady, load_scale: 846}
  ND_transport: {node: ND, load: steady, load_scale: 0}
  NE_residential: {node: NE, load: varying, load_scale: 1109}
  NE_commercial: {node: NE, load: varying, load_scale: 1060}
  NE_industrial: {node: NE, load: steady, load_scale: 1270}
  NE_transport: {node: NE, load: steady, load_scale: 0}
  NH_residential: {node: NH, load: varying, load_scale: 505}
  NH_commercial: {node: NH, load: varying, load_scale: 508}
  NH_industrial: {node: NH, load: steady, load_scale: 228}
  NH_transport: {node: NH, load: steady, load_scale: 0}
  NJ_residential: {node: NJ, load: varying, load_scale: 3312}
  NJ_commercial: {node: NJ, load: varying, load_scale: 4403}
  NJ_industrial: {node: NJ, load: steady, load_scale: 830}
  NJ_transport: {node: NJ, load: steady, load_scale: 35}
  NM_residential: {node: NM, load: varying, load_scale: 756}
  NM_commercial: {node: NM, load: varying, load_scale: 1002}
  NM_industrial: {node: NM, load: steady, load_scale: 864}
  NM_transport: {node: NM, load: steady, load_scale: 0}
  NV_residential: {node: NV, load: varying, load_scale: 1445}
  NV_commercial: {node: NV, load: varying, load_scale: 1130}
  NV_industrial: {node: NV, load: steady, load_scale: 1539}
  NV_transport: {node: NV, load: steady, load_scale: 1}
  NY_residential: {node: NY, load: varying, load_scale: 5787}
  NY_commercial: {node: NY, load: varying, load_scale: 8710}
  NY_industrial: {node: NY, load: steady, load_scale: 2016}
  NY_transport: {node: NY, load: steady, load_scale: 314}
  OH_residential: {node: OH, load: varying, load_scale: 5980}
  OH_commercial: {node: OH, load: varying, load_scale: 5435}
  OH_industrial: {node: OH, load: steady, load_scale: 5725}
  OH_transport: {node: OH, load: steady, load_scale: 5}
  OK_residential: {node: OK, load: varying, load_scale: 2594}
  OK_commercial: {node: OK, load: varying, load_scale: 2356}
  OK_industrial: {node: OK, load: steady, load_scale: 2053}
  OK_transport: {node: OK, load: steady, load_scale: 0}
  OR_residential: {node: OR, load: varying, load_scale: 2114}
  OR_commercial: {node: OR, load: varying, load_scale: 1828}
  OR_industrial: {node: OR, load: steady, load_scale: 1445}
  OR_transport: {node: OR, load: steady, load_scale: 3}
  PA_residential: {node: PA, load: varying, load_scale: 6134}
  PA_commercial: {node: PA, load: varying, load_scale: 4956}
  PA_industrial: {node: PA, load: steady, load_scale: 5365}
  PA_transport: {node: PA, load: steady, load_scale: 90}
  RI_residential: {node: RI, load: varying, load_scale: 351}
  RI_commercial: {node: RI, load: varying, load_scale: 416}
  RI_industrial: {node: RI, load: steady, load_scale: 87}
  RI_transport: {node: RI, load: steady, load_scale: 3}
  SC_residential: {node: SC, load: varying, load_scale: 3485}
  SC_commercial: {node: SC, load: varying, load_scale: 2536}
  SC_industrial: {node: SC, load: steady, load_scale: 3038}
  SC_transport: {node: SC, load: steady, load_scale: 0}
  SD_residential: {node: SD, load: varying, load_scale: 526}
  SD_commercial: {node: SD, load: varying, load_scale: 535}
  SD_industrial: {node: SD, load: steady, load_scale: 320}
  SD_transport: {node: SD, load: steady, load_scale: 0}
  TN_residential: {node: TN, load: varying, load_scale: 4756}
  TN_commercial: {node: TN, load: varying, load_scale: 4034}
  TN_industrial: {node: TN, load: steady, load_scale: 2681}
  TN_transport: {node: TN, load: steady, load_scale: 0}
  TX_residential: {node: TX, load: varying, load_scale: 16618}
  TX_commercial: {node: TX, load: varying, load_scale: 15836}
  TX_industrial: {node: TX, load: steady, load_scale: 12910}
  TX_transport: {node: TX, load: steady, load_scale: 21}
  UT_residential: {node: UT, load: varying, load_scale: 1067}
  UT_commercial: {node: UT, load: varying, load_scale: 1317}
  UT_industrial: {node: UT, load: steady, load_scale: 1046}
  UT_transport: {node: UT, load: steady, load_scale: 6}
  VA_residential: {node: VA, load: varying, load_scale: 5144}
  VA_commercial: {node: VA, load: varying, load_scale: 5608}
  VA_industrial: {node: VA, load: steady, load_scale: 2009}
  VA_transport: {node: VA, load: steady, load_scale: 21}
  VT_residential: {node: VT, load: varying, load_scale: 234}
  VT_commercial: {node: VT, load: varying, load_scale: 229}
  VT_industrial: {node: VT, load: steady, load_scale: 165}
  VT_transport: {node: VT, load: steady, load_scale: 0}
  WA_residential: {node: WA, load: varying, load_scale: 3895}
  WA_commercial: {node: WA, load: varying, load_scale: 3300}
  WA_industrial: {node: WA, load: steady, load_scale: 2923}
  WA_transport: {node: WA, load: steady, load_scale: 1}
  WI_residential: {node: WI, load: varying, load_scale: 2483}
  WI_commercial: {node: WI, load: varying, load_scale: 2719}
  WI_industrial: {node: WI, load: steady, load_scale: 2737}
  WI_transport: {node: WI, load: steady, load_scale: 0}
  WV_residential: {node: WV, load: varying, load_scale: 1295}
  WV_commercial: {node: WV, load: varying, load_scale: 891}
  WV_industrial: {node: WV, load: steady, load_scale: 1466}
  WV_transport: {node: WV, load: steady, load_scale: 0}
  WY_residential: {node: WY, load: varying, load_scale: 313}
  WY_commercial: {node: WY, load: varying, load_scale: 428}
  WY_industrial: {node: WY, load: steady, load_scale: 1143}
  WY_transport: {node: WY, load: steady, load_scale: 0}

technologies:
  AL_coal: {kind: fast, node: AL, capacity: 6236, marginal_cost: 26.3, co2: 1}
  AL_nuclear: {kind: fast, node: AL, capacity: 5560, marginal_cost: 9}
  AL_gas: {kind: fast, node: AL, capacity: 13665, marginal_cost: 34.0, co2: 0.45}
  AL_wind: {kind: variable, node: AL, capacity: 0, profile: east_wind}
  AR_coal: {kind: fast, node: AR, capacity: 5117, marginal_cost: 25.4, co2: 1}
  AR_nuclear: {kind: fast, node: AR, capacity: 1818, marginal_cost: 9}
  AR_gas: {kind: fast, node: AR, capacity: 6121, marginal_cost: 32.6, co2: 0.45}
  AR_wind: {kind: variable, node: AR, capacity: 0, profile: south_plains_wind}
  AZ_coal: {kind: fast, node: AZ, capacity: 3326, marginal_cost: 22.3, co2: 1}
  AZ_nuclear: {kind: fast, node: AZ, capacity: 3937, marginal_cost: 9}
  AZ_gas: {kind: fast, node: AZ, capacity: 13396, marginal_cost: 36.0, co2: 0.45}
  AZ_wind: {kind: variable, node: AZ, capacity: 267, profile: west_wind}
  CA_coal: {kind: fast, node: CA, capacity: 17, marginal_cost: 21.1, co2: 1}
  CA_nuclear: {kind: fast, node: CA, capacity: 2240, marginal_cost: 9}
  CA_gas: {kind: fast, node: CA, capacity: 31388, marginal_cost: 37.8, co2: 0.45}
  CA_wind: {kind: variable, node: CA, capacity: 5963, profile: west_wind}
  CO_coal: {kind: fast, node: CO, capacity: 4456, marginal_cost: 23.4, co2: 1}
  CO_nuclear: {kind: fast, node: CO, capacity: 0, marginal_cost: 9}
  CO_gas: {kind: fast, node: CO, capacity: 6467, marginal_cost: 34.4, co2: 0.45}
  CO_wind: {kind: variable, node: CO, capacity: 3128, profile: west_wind}
  CT_coal: {kind: fast, node: CT, capacity: 0, marginal_cost: 28.5, co2: 1}
  CT_nuclear: {kind: fast, node: CT, capacity: 2088, marginal_cost: 9}
  CT_gas: {kind: fast, node: CT, capacity: 5931, marginal_cost: 37.3, co2: 0.45}
  CT_wind: {kind: variable, node: CT, capacity: 1, profile: east_wind}
  DE_coal: {kind: fast, node: DE, capacity: 410, marginal_cost: 28.1, co2: 1}
  DE_nuclear: {kind: fast, node: DE, capacity: 0, marginal_cost: 9}
  DE_gas: {kind: fast, node: DE, capacity: 2670, marginal_cost: 36.7, co2: 0.45}
  DE_wind: {kind: variable, node: DE, capacity: 2, profile: east_wind}
  FL_coal: {kind: fast, node: FL, capacity: 7533, marginal_cost: 27.1, co2: 1}
  FL_nuclear: {kind: fast, node: FL, capacity: 3572, marginal_cost: 9}
  FL_gas: {kind: fast, node: FL, capacity: 41784, marginal_cost: 35.2, co2: 0.45}
  FL_wind: {kind: variable, node: FL, capacity: 0, profile: east_wind}
  GA_coal: {kind: fast, node: GA, capacity: 9360, marginal_cost: 26.8, co2: 1}
  GA_nuclear: {kind: fast, node: GA, capacity: 6261, marginal_cost: 9}
  GA_gas: {kind: fast, node: GA, capacity: 16517, marginal_cost: 34.7, co2: 0.45}
  GA_wind: {kind: variable, node: GA, capacity: 0, profile: east_wind}
  IA_coal: {kind: fast, node: IA, capacity: 5283, marginal_cost: 25.3, co2: 1}
  IA_nuclear: {kind: fast, node: IA, capacity: 0, marginal_cost: 9}
  IA_gas: {kind: fast, node: IA, capacity: 3539, marginal_cost: 32.5, co2: 0.45}
  IA_wind: {kind: variable, node: IA, capacity: 6804, profile: north_plains_wind}
  ID_coal: {kind: fast, node: ID, capacity: 0, marginal_cost: 21.8, co2: 1}
  ID_nuclear: {kind: fast, node: ID, capacity: 0, marginal_cost: 9}
  ID_gas: {kind: fast, node: ID, capacity: 1132, marginal_cost: 36.8, co2: 0.45}
  ID_wind: {kind: variable, node: ID, capacity: 970, profile: west_wind}
  IL_coal: {kind: fast, node: IL, capacity: 10915, marginal_cost: 26.1, co2: 1}
  IL_nuclear: {kind: fast, node: IL, capacity: 11587, marginal_cost: 9}
  IL_gas: {kind: fast, node: IL, capacity: 15539, marginal_cost: 33.6, co2: 0.45}
  IL_wind: {kind: variable, node: IL, capacity: 4260, profile: lakes_wind}
  IN_coal: {kind: fast, node: IN, capacity: 15291, marginal_cost: 26.4, co2: 1}
  IN_nuclear: {kind: fast, node: IN, capacity: 0, marginal_cost: 9}
  IN_gas: {kind: fast, node: IN, capacity: 7652, marginal_cost: 34.1, co2: 0.45}
  IN_wind: {kind: variable, node: IN, capacity: 1990, profile: lakes_wind}
  KS_coal: {kind: fast, node: KS, capacity: 4637, marginal_cost: 24.8, co2: 1}
  KS_nuclear: {kind: fast, node: KS, capacity: 1175, marginal_cost: 9}
  KS_gas: {kind: fast, node: KS, capacity: 3790, marginal_cost: 32.4, co2: 0.45}
  KS_wind: {kind: variable, node: KS, capacity: 5113, profile: south_plains_wind}
  KY_coal: {kind: fast, node: KY, capacity: 11526, marginal_cost: 26.6, co2: 1}
  KY_nuclear: {kind: fast, node: KY, capacity: 0, marginal_cost: 9}
  KY_gas: {kind: fast, node: KY, capacity: 7065, marginal_cost: 34.3, co2: 0.45}
  KY_wind: {kind: variable, node: KY, capacity: 0, profile: east_wind}
  LA_coal: {kind: fast, node: LA, capacity: 3685, marginal_cost: 25.6, co2: 1}
  LA_nuclear: {kind: fast, node: LA, capacity: 2133, marginal_cost: 9}
  LA_gas: {kind: fast, node: LA, capacity: 16049, marginal_cost: 32.8, co2: 0.45}
  LA_wind: {kind: variable, node: LA, capacity: 0, profile: south_plains_wind}
  MA_coal: {kind: fast, node: MA, capacity: 0, marginal_cost: 28.8, co2: 1}
  MA_nuclear: {kind: fast, node: MA, capacity: 0, marginal_cost: 9}
  MA_gas: {kind: fast, node: MA, capacity: 7925, marginal_cost: 37.7, co2: 0.45}
  MA_wind: {kind: variable, node: MA, capacity: 91, profile: east_wind}
  MD_coal: {kind: fast, node: MD, capacity: 4149, marginal_cost: 27.9, co2: 1}
  MD_nuclear: {kind: fast, node: MD, capacity: 1708, marginal_cost: 9}
  MD_gas: {kind: fast, node: MD, capacity: 6160, marginal_cost: 36.4, co2: 0.45}
  MD_wind: {kind: variable, node: MD, capacity: 190, profile: east_wind}
  ME_coal: {kind: fast, node: ME, capacity: 0, marginal_cost: 29.0, co2: 1}
  ME_nuclear: {kind: fast, node: ME, capacity: 0, marginal_cost: 9}
  ME_gas: {kind: fast, node: ME, capacity: 1547, marginal_cost: 38.1, co2: 0.45}
  ME_wind: {kind: variable, node: ME, capacity: 922, profile: east_wind}
  MI_coal: {kind: fast, node: MI, capacity: 8646, marginal_cost: 26.7, co2: 1}
  MI_nuclear: {kind: fast, node: MI, capacity: 3994, marginal_cost: 9}
  MI_gas: {kind: fast, node: MI, capacity: 10500, marginal_cost: 34.6, co2: 0.45}
  MI_wind: {kind: variable, node: MI, capacity: 1684, profile: lakes_wind}
  MN_coal: {kind: fast, node: MN, capacity: 4000, marginal_cost: 25.2, co2: 1}
  MN_nuclear: {kind: fast, node: MN, capacity: 1657, marginal_cost: 9}
  MN_gas: {kind: fast, node: MN, capacity: 5563, marginal_cost: 32.3, co2: 0.45}
  MN_wind: {kind: variable, node: MN, capacity: 3546, profile: north_plains_wind}
  MO_coal: {kind: fast, node: MO, capacity: 10457, marginal_cost: 25.4, co2: 1}
  MO_nuclear: {kind: fast, node: MO, capacity: 1190, marginal_cost: 9}
  MO_gas: {kind: fast, node: MO, capacity: 5755, marginal_cost: 32.7, co2: 0.45}
  MO_wind: {kind: variable, node: MO, capacity: 954, profile: south_plains_wind}
  MS_coal: {kind: fast, node: MS, capacity: 1460, marginal_cost: 25.9, co2: 1}
  MS_nuclear: {kind: fast, node: MS, capacity: 1401, marginal_cost: 9}
  MS_gas: {kind: fast, node: MS, capacity: 10872, marginal_cost: 33.3, co2: 0.45}
  MS_wind: {kind: variable, node: MS, capacity: 0, profile: east_wind}
  MT_coal: {kind: fast, node: MT, capacity: 2341, marginal_cost: 22.4, co2: 1}
  MT_nuclear: {kind: fast, node: MT, capacity: 0, marginal_cost: 9}
  MT_gas: {kind: fast, node: MT, capacity: 394, marginal_cost: 35.9, co2: 0.45}
  MT_wind: {kind: variable, node: MT, capacity: 704, profile: west_wind}
  NC_coal: {kind: fast, node: NC, capacity: 9932, marginal_cost: 27.5, co2: 1}
  NC_nuclear: {kind: fast, node: NC, capacity: 5118, marginal_cost: 9}
  NC_gas: {kind: fast, node: NC, capacity: 11926, marginal_cost: 35.7, co2: 0.45}
  NC_wind: {kind: variable, node: NC, capacity: 208, profile: east_wind}
  ND_coal: {kind: fast, node: ND, capacity: 4016, marginal_cost: 24.3, co2: 1}
  ND_nuclear: {kind: fast, node: ND, capacity: 0, marginal_cost: 9}
  ND_gas: {kind: fast, node: ND, capacity: 524, marginal_cost: 33.0, co2: 0.45}
  ND_wind: {kind: variable, node: ND, capacity: 3073, profile: north_plains_wind}
  NE_coal: {kind: fast, node: NE, capacity: 3804, marginal_cost: 24.6, co2: 1}
  NE_nuclear: {kind: fast, node: NE, capacity: 772, marginal_cost: 9}
  NE_gas: {kind: fast, node: NE, capacity: 2046, marginal_cost: 32.6, co2: 0.45}
  NE_wind: {kind: variable, node: NE, capacity: 1349, profile: north_plains_wind}
  NH_coal: {kind: fast, node: NH, capacity: 534, marginal_cost: 28.8, co2: 1}
  NH_nuclear: {kind: fast, node: NH, capacity: 1251, marginal_cost: 9}
  NH_gas: {kind: fast, node: NH, capacity: 1650, marginal_cost: 37.6, co2: 0.45}
  NH_wind: {kind: variable, node: NH, capacity: 183, profile: east_wind}
  NJ_coal: {kind: fast, node: NJ, capacity: 475, marginal_cost: 28.3, co2: 1}
  NJ_nuclear: {kind: fast, node: NJ, capacity: 3518, marginal_cost: 9}
  NJ_gas: {kind: fast, node: NJ, capacity: 11364, marginal_cost: 36.9, co2: 0.45}
  NJ_wind: {kind: variable, node: NJ, capacity: 8, profile: east_wind}
  NM_coal: {kind: fast, node: NM, capacity: 2634, marginal_cost: 23.2, co2: 1}
  NM_nuclear: {kind: fast, node: NM, capacity: 0, marginal_cost: 9}
  NM_gas: {kind: fast, node: NM, capacity: 3086, marginal_cost: 34.7, co2: 0.45}
  NM_wind: {kind: variable, node: NM, capacity: 2344, profile: west_wind}
  NV_coal: {kind: fast, node: NV, capacity: 740, marginal_cost: 21.6, co2: 1}
  NV_nuclear: {kind: fast, node: NV, capacity: 0, marginal_cost: 9}
  NV_gas: {kind: fast, node: NV, capacity: 7052, marginal_cost: 37.1, co2: 0.45}
  NV_wind: {kind: variable, node: NV, capacity: 150, profile: west_wind}
  NY_coal: {kind: fast, node: NY, capacity: 816, marginal_cost: 28.3, co2: 1}
  NY_nuclear: {kind: fast, node: NY, capacity: 3348, marginal_cost: 9}
  NY_gas: {kind: fast, node: NY, capacity: 22460, marginal_cost: 36.9, co2: 0.45}
  NY_wind: {kind: variable, node: NY, capacity: 1825, profile: east_wind}
  OH_coal: {kind: fast, node: OH, capacity: 11657, marginal_cost: 27.0, co2: 1}
  OH_nuclear: {kind: fast, node: OH, capacity: 0, marginal_cost: 9}
  OH_gas: {kind: fast, node: OH, capacity: 11649, marginal_cost: 34.9, co2: 0.45}
  OH_wind: {kind: variable, node: OH, capacity: 640, profile: lakes_wind}
  OK_coal: {kind: fast, node: OK, capacity: 3287, marginal_cost: 24.7, co2: 1}
  OK_nuclear: {kind: fast, node: OK, capacity: 0, marginal_cost: 9}
  OK_gas: {kind: fast, node: OK, capacity: 14479, marginal_cost: 32.4, co2: 0.45}
  OK_wind: {kind: variable, node: OK, capacity: 7441, profile: south_plains_wind}
  OR_coal: {kind: fast, node: OR, capacity: 0, marginal_cost: 20.6, co2: 1}
  OR_nuclear: {kind: fast, node: OR, capacity: 0, marginal_cost: 9}
  OR_gas: {kind: fast, node: OR, capacity: 3733, marginal_cost: 38.6, co2: 0.45}
  OR_wind: {kind: variable, node: OR, capacity: 3210, profile: west_wind}
  PA_coal: {kind: fast, node: PA, capacity: 8962, marginal_cost: 27.9, co2: 1}
  PA_nuclear: {kind: fast, node: PA, capacity: 8131, marginal_cost: 9}
  PA_gas: {kind: fast, node: PA, capacity: 22104, marginal_cost: 36.3, co2: 0.45}
  PA_wind: {kind: variable, node: PA, capacity: 1373, profile: east_wind}
  RI_coal: {kind: fast, node: RI, capacity: 0, marginal_cost: 28.8, co2: 1}
  RI_nuclear: {kind: fast, node: RI, capacity: 0, marginal_cost: 9}
  RI_gas: {kind: fast, node: RI, capacity: 1790, marginal_cost: 37.7, co2: 0.45}
  RI_wind: {kind: variable, node: RI, capacity: 18, profile: east_wind}
  SC_coal: {kind: fast, node: SC, capacity: 5226, marginal_cost: 27.2, co2: 1}
  SC_nuclear: {kind: fast, node: SC, capacity: 6576, marginal_cost: 9}
  SC_gas: {kind: fast, node: SC, capacity: 6345, marginal_cost: 35.4, co2: 0.45}
  SC_wind: {kind: variable, node: SC, capacity: 0, profile: east_wind}
  SD_coal: {kind: fast, node: SD, capacity: 474, marginal_cost: 24.4, co2: 1}
  SD_nuclear: {kind: fast, node: SD, capacity: 0, marginal_cost: 9}
  SD_gas: {kind: fast, node: SD, capacity: 993, marginal_cost: 33.0, co2: 0.45}
  SD_wind: {kind: variable, node: SD, capacity: 936, profile: north_plains_wind}
  TN_coal: {kind: fast, node: TN, capacity: 5714, marginal_cost: 26.4, co2: 1}
  TN_nuclear: {kind: fast, node: TN, capacity: 4523, marginal_cost: 9}
  TN_gas: {kind: fast, node: TN, capacity: 6211, marginal_cost: 34.1, co2: 0.45}
  TN_wind: {kind: variable, node: TN, capacity: 29, profile: east_wind}
  TX_coal: {kind: fast, node: TX, capacity: 18014, marginal_cost: 24.6, co2: 1}
  TX_nuclear: {kind: fast, node: TX, capacity: 4960, marginal_cost: 9}
  TX_gas: {kind: fast, node: TX, capacity: 68283, marginal_cost: 32.6, co2: 0.45}
  TX_wind: {kind: variable, node: TX, capacity: 25019, profile: south_plains_wind}
  UT_coal: {kind: fast, node: UT, capacity: 4654, marginal_cost: 22.3, co2: 1}
  UT_nuclear: {kind: fast, node: UT, capacity: 0, marginal_cost: 9}
  UT_gas: {kind: fast, node: UT, capacity: 2634, marginal_cost: 36.1, co2: 0.45}
  UT_wind: {kind: variable, node: UT, capacity: 388, profile: west_wind}
  VA_coal: {kind: fast, node: VA, capacity: 2759, marginal_cost: 27.8, co2: 1}
  VA_nuclear: {kind: fast, node: VA, capacity: 3568, marginal_cost: 9}
  VA_gas: {kind: fast, node: VA, capacity: 13606, marginal_cost: 36.1, co2: 0.45}
  VA_wind: {kind: variable, node: VA, capacity: 0, profile: east_wind}
  VT_coal: {kind: fast, node: VT, capacity: 0, marginal_cost: 28.5, co2: 1}
  VT_nuclear: {kind: fast, node: VT, capacity: 0, marginal_cost: 9}
  VT_gas: {kind: fast, node: VT, capacity: 0, marginal_cost: 37.3, co2: 0.45}
  VT_wind: {kind: variable, node: VT, capacity: 150, profile: east_wind}
  WA_coal: {kind: fast, node: WA, capacity: 670, marginal_cost: 20.7, co2: 1}
  WA_nuclear: {kind: fast, node: WA, capacity: 1180, marginal_cost: 9}
  WA_gas: {kind: fast, node: WA, capacity: 3440, marginal_cost: 38.4, co2: 0.45}
  WA_wind: {kind: variable, node: WA, capacity: 3133, profile: west_wind}
  WI_coal: {kind: fast, node: WI, capacity: 5380, marginal_cost: 26.0, co2: 1}
  WI_nuclear: {kind: fast, node: WI, capacity: 1196, marginal_cost: 9}
  WI_gas: {kind: fast, node: WI, capacity: 7016, marginal_cost: 33.4, co2: 0.45}
  WI_wind: {kind: variable, node: WI, capacity: 426, profile: lakes_wind}
  WV_coal: {kind: fast, node: WV, capacity: 12558, marginal_cost: 27.3, co2: 1}
  WV_nuclear: {kind: fast, node: WV, capacity: 0, marginal_cost: 9}
  WV_gas: {kind: fast, node: WV, capacity: 1071, marginal_cost: 35.4, co2: 0.45}
  WV_wind: {kind: variable, node: WV, capacity: 686, profile: east_wind}
  WY_coal: {kind: fast, node: WY, capacity: 6005, marginal_cost: 23.1, co2: 1}
  WY_nuclear: {kind: fast, node: WY, capacity: 0, marginal_cost: 9}
  WY_gas: {kind: fast, node: WY, capacity: 581, marginal_cost: 34.9, co2: 0.45}
  WY_wind: {kind: variable, node: WY, capacity: 1487, profile: west_wind}
