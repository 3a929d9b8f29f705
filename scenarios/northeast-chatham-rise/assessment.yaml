# yaml-language-server: $schema=../../schemas/assessment.schema.json
# Smith et al. (2002), New Zealand Fisheries Assessment Report 2002/25. Table and equation numbers are that report's.
# With no variant this is its run TCA: trawl surveys, catch rates and the acoustic estimate.
format_version: 1
title: Northeast Chatham Rise
assumptions:
  - The report's age, length and length-at-age samples are published only as figures, so its base case (TCA_SOLA) and the
    other runs of Table 6 are left out. Growth and selectivity are fixed as in Table 5.
  - The report states no highest exploitation rate or catch penalty. They are assumed to be 0.67, and 200 on the log scale.

first_year: 1979
plus_age: 80
two_sexes: true
timing: mid_year_geometric

# Table 4
b0: {value: 300000, prior: uniform, upper: 2000000}
m: 0.045
steepness: 0.75
sigma_r: 1.1
year_classes:   # Ages 1 to 79 in the first year (A.10)
  form: lognormal
  first_year: 1900
  last_year: 1978
  bias_correction: 0
  full_correction_in_posterior: true

growth:   # Table 5
  weight_a: 0.0000921
  weight_b: 2.71
  female: {linf: 38.0, k: 0.061, t0: -0.6}
  male: {linf: 36.4, k: 0.070, t0: -0.4}
ogives:
  recruitment: {a50: 29, ato95: 3, zero_below_age: 2}
  survey: {a50: 29, ato95: 3, zero_below_age: 2}
  maturity: {a50: 29, ato95: 3}

# The report's two classes are recruited and unrecruited fish, so here "mature" means recruited, and B0 is recruited biomass.
maturation: recruitment
spawning_biomass: {sex: female, fish: all, selectivity: maturity}   # A.8

catches: catch.csv   # Table 1, overruns included

indices:   # Table 2 and Appendix B
  trawl: {file: indices.csv, selectivity: survey, analytic_q: true, process_cv: 0.2, spread: about_median}
  catch_rate: &catch_rate {file: indices.csv, analytic_q: true, process_cv: 0.17, spread: about_median}
  acoustic: {file: acoustic.csv, column: middle, selectivity: [survey, maturity], q: 1, spread: about_median}

compositions:
  otoliths: {ageing_error: 0.1}   # No samples yet: a study simulates them. The ageing error is assumed.

variants:
  # Table 7
  tca: {}
  ta: {indices: {catch_rate: null}}
  ca: {indices: {trawl: null}}
  # Despite its name, Table 7's TCAM has no likelihood for the catch rates, and its biomasses are those of a fit without them.
  tcam:
    indices:
      catch_rate: null
      mean_length: &mean_length {file: indices.csv, measure: mean_length, analytic_q: true, spread: about_median}
  tcam_with_catch_rates:
    indices: {mean_length: *mean_length}
  # The report makes these changes to its base case (Table 6). Here they are made to TCA.
  low_acoustic: {indices: {acoustic: {column: low}}}
  high_acoustic: {indices: {acoustic: {column: high}}}
  low_1994_trawl: {indices: {trawl: {series: trawl_low_1994}}}
  two_catch_rates:
    indices:
      catch_rate: {skip_years: [1996, 1997, 1998, 1999]}
      late_catch_rate:
        <<: *catch_rate
        series: catch_rate
        skip_years: [1983, 1984, 1985, 1986, 1987, 1988, 1990, 1991, 1992]
