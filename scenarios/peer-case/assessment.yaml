# yaml-language-server: $schema=../../schemas/assessment.schema.json
# The Walter's Shoal model as it is written in TMB, for checking our answers and our speed against that program.
format_version: 1
title: Peer case (partly simulated)
assumptions:
  - Only the catches and surveys to 2017 are real (Cordue 2018). All later ones, and every age sample, are simulated.

first_year: 1885
last_year: 2047
plus_age: 120
timing: end_of_year
max_rate: 0.67

b0: {value: 50000, prior: uniform_log}
m: {prior: {type: normal, mean: 0.045, cv: 0.15}}
steepness: 0.75
year_classes:
  first_year: 1887
  last_year: 2022   # 25 years before the assessment
  prior: {type: lognormal, mode: 1, sigma: 0.6}

growth: {linf: 46.75, k: 0.069, t0: -0.5, weight_a: 0.000265, weight_b: 2.436}
ogives:
  maturity:
    a50: {prior: {type: normal, mean: 37, cv: 0.25}}
    ato95: {prior: {type: normal, mean: 12, cv: 0.9}}
    one_from_age: 120

features: [F1, F2, F3, F4, F5, Other]
shares:
  Other: {value: 0.1666666666666667, prior: {type: normal, mean: 0.2, cv: 0.1}}

catches: catch.csv
catch_penalty: 200

indices:
  acoustic:
    file: surveys.csv
    q: {value: 0.8, prior: {type: lognormal, mean: 0.8, cv: 0.25}}

compositions:
  otoliths: {file: ages.csv, ageing_error: 0.1}
