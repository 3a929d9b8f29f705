# yaml-language-server: $schema=../../schemas/assessment.schema.json
# Cordue (2018), stock assessment of orange roughy in the Walter's Shoal region. Table numbers are that report's.
format_version: 1
title: Walter's Shoal
assumptions:
  - The report's one age frequency (2017) is published only as a figure, so it is left out. Maturity, M and the year
    classes therefore rest on their priors.
  - The report does not state the prior on B0, the bounds on year classes, the highest exploitation rate or the catch
    penalty. They are assumed to be uniform-log, 0.01 to 10, 0.67, and 200 on the log scale.

first_year: 1885
last_year: 2017
plus_age: 120
timing: end_of_year
max_rate: 0.67

b0: {value: 45000, prior: uniform_log}
m: {prior: {type: normal, mean: 0.045, cv: 0.15}}
steepness: 0.75
year_classes:
  first_year: 1887
  last_year: 1992
  prior: {type: lognormal, mode: 1, sigma: 4}   # "nearly uniform"
  lower: 0.01
  upper: 10

growth: {linf: 46.75, k: 0.069, t0: -0.5, weight_a: 0.000265, weight_b: 2.436}   # Appendix A
ogives:
  maturity:
    a50: {prior: {type: normal, mean: 37, cv: 0.25}}
    ato95: {prior: {type: normal, mean: 12, cv: 0.9}, lower: 2.5, upper: 50}
    one_from_age: 120

features: [F1, F2, F3, F4, F5, Other]
shares:
  Other: {prior: {type: normal, mean: 0.2, cv: 0.1}}

catches:
  file: catch.csv   # Appendix B, Table B1
catch_penalty: 200

indices:
  acoustic:
    file: acoustic.csv   # Table 1
    column: middle
    q: {value: 0.8, prior: {type: lognormal, mean: 0.8, cv: 0.25}}

compositions:
  otoliths: {ageing_error: 0.1}   # No samples yet: a study simulates them.

# Tables 6 to 9. AF80 is left out, since it reweights the unpublished age frequency.
variants:
  low: &low
    indices: {acoustic: {column: low}}
    shares: {Other: {prior: {mean: 0.1}}}
  high:
    indices: {acoustic: {column: high}}
    shares: {Other: {prior: {mean: 0.3}}}
  uniform:
    ogives:
      maturity:
        a50: {value: 37, prior: uniform, lower: 10, upper: 100}   # The report gives no bounds; these are assumed.
        ato95: {value: 12, prior: uniform}
  # The catches include a guessed 2,000 t in 2000 and 750 t in 2001, on three features that the report does not name.
  # F5 and Other sum to exactly 2,000 t in 2000, so catch-unreported.csv assumes it was theirs, in that ratio in both years.
  low_catch:
    catches: {add: {file: catch-unreported.csv, multiplier: -0.5}}
  high_catch:
    catches: {add: {file: catch-unreported.csv, multiplier: 1}}
  low_and_low_m:
    <<: *low
    m: 0.036
  more_acoustics:
    indices: {acoustic: {file: acoustic-original.csv}}   # Appendix C, Table B2, with each year's average
