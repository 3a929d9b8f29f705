# yaml-language-server: $schema=../../schemas/assessment.schema.json
# Dunn and Doonan (2018), New Zealand Fisheries Assessment Report 2018/59, section 4. Table numbers are that report's.
format_version: 1
title: Northwest Chatham Rise
assumptions:
  - The report's age, length and maturity samples are published only as figures, so they are left out. The year classes
    rest on their prior and four acoustic estimates.
  - Maturity is fixed. Its a50 of 36.8 years is the report's estimate; its ato95 of 12 years is assumed, from the New
    Zealand mean in Cordue (2018).
  - The report does not state the bounds on year classes, the highest exploitation rate, the catch penalty or the
    variation in length at age. They are assumed to be 0.01 to 10, 0.67, 200 on the log scale, and none.

first_year: 1940   # The stock is in equilibrium until the first estimated year class.
plus_age: 100
timing: mid_year_linear
biomass: {time: 0.75}

# Table 3
b0: {value: 65000, prior: uniform_log}
m: 0.045
steepness: 0.75
year_classes:
  first_year: 1940
  last_year: 1979
  prior: {type: lognormal, mode: 1, sigma: 4}   # "nearly uniform"
  lower: 0.01
  upper: 10
growth: {linf: 37.78, k: 0.059, t0: -0.491, weight_a: 0.00008, weight_b: 2.75}
ogives:
  maturity: {a50: 36.8, ato95: 12}

catches: catch.csv   # Table 1, overruns included

# Table 4. Its priors are lognormal, as in Table 3, though the text calls them normal.
indices:
  hills:   # Graveyard and Morgue
    file: acoustic.csv
    skip_years: 2002
    time: 0.75
    q: {prior: {type: lognormal, mean: 0.8, cv: 0.19}}
  graveyard:
    file: acoustic.csv
    skip_years: 2004
    time: 0.75
    q: {prior: {type: lognormal, mean: 0.3, cv: 0.19}}

compositions:
  otoliths: {time: 0.75, ageing_error: 0.1}   # No samples yet: a study simulates them.

# Table 5. "Include Morgue C@A" is left out, since it needs an unpublished age sample.
variants:
  extra_acoustics:
    indices: {hills: {skip_years: []}, graveyard: {skip_years: []}}
  low_m_high_q:
    m: 0.036
    indices: {hills: {q: {prior: {mean: 0.96}}}, graveyard: {q: {prior: {mean: 0.36}}}}
  high_m_low_q:
    m: 0.054
    indices: {hills: {q: {prior: {mean: 0.64}}}, graveyard: {q: {prior: {mean: 0.24}}}}
