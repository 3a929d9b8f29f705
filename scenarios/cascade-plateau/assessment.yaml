# yaml-language-server: $schema=../../schemas/assessment.schema.json
# Wayte (2004), Stock assessment of the Cascade Plateau orange roughy (DAG2004/2). Table numbers are that report's.
# The model is that of Smith et al. (2002).
format_version: 1
title: Cascade Plateau
assumptions:
  - The report's age and length samples are published only as figures, so they are left out. One acoustic estimate is all
    the data, and the year classes rest on their prior.
  - M is fixed at 0.02, as in the report's run without age data. With them, it estimated 0.021.
  - The report gives no CV for the acoustic estimate. It is taken to be 0.4, which the likelihoods in Table 4.1 imply.
  - The report gives no maturity, highest exploitation rate or catch penalty. Fish are assumed to mature as they recruit,
    and the others to be 0.67, and 200 on the log scale.

first_year: 1989
plus_age: 180
two_sexes: true
timing: mid_year_geometric

# Tables 3.2 and 3.3
b0: {value: 21546, prior: uniform, upper: 50000}
m: 0.02
steepness: 0.75
sigma_r: 1.0
year_classes:   # Ages 1 to 179 in the first year
  form: lognormal
  first_year: 1810
  last_year: 1988
  bias_correction: 0
  full_correction_in_posterior: true

growth:
  weight_a: 0.000382
  weight_b: 2.3409
  t0: 0
  female: {linf: 46.5, k: 0.061}
  male: {linf: 43.8, k: 0.064}
ogives:
  recruitment: {a50: 32, ato95: 8, zero_below_age: 2}

# The report's two classes are recruited and unrecruited fish, so here "mature" means recruited, and B0 is recruited biomass.
maturation: recruitment
spawning_biomass: {sex: female}

catches: catch.csv   # Table 3.1

indices:
  acoustic: {file: acoustic.csv, column: hampton, q: 1, spread: about_median}   # Section 3.1.4

compositions:
  otoliths: {ageing_error: 0.1}   # No samples yet: a study simulates them. The ageing error is assumed.

# Table 4.1. Its runs that reweight, drop or rework one of the samples are left out, since those are unpublished.
variants:
  double_hampton: {indices: {acoustic: {multiplier: 2}}}
  doonan: {indices: {acoustic: {column: doonan}}}
  double_doonan: {indices: {acoustic: {column: doonan, multiplier: 2}}}
  # The table gives the males the larger L-infinity in this run alone. It is taken to have swapped the sexes.
  low_t0: {growth: {t0: -10, female: {linf: 46.9, k: 0.045}, male: {linf: 44.1, k: 0.046}}}
  late_recruitment: {ogives: {recruitment: {a50: 39}}}
  early_recruitment: {ogives: {recruitment: {a50: 25}}}
  no_deviations: {year_classes: null, sigma_r: null}
  # The "no age data" columns of Tables 4.2 and 4.3
  high_m: {m: 0.04}
  high_m_double_hampton: {m: 0.04, indices: {acoustic: {multiplier: 2}}}
