# yaml-language-server: $schema=../../schemas/study.schema.json
format_version: 1
title: "Walter's Shoal: three harvest strategies"
assessment: assessment.yaml
assumptions:
  - Future monitoring, the 5% overrun, and the sizes of recruitment, survey and implementation error are assumed, not estimated.

replicates: 100
years: 30

every_operating_model:
  recruitment: {sigma: 0.6}
  surveys: {process_cv: 0.1}
  catch: {overrun: 0.05, cv: 0.1}

every_strategy:
  estimator: mode
  surveys:
    acoustic: {features: [F1, F2, F3, F4, F5], every: 1, cv: 0.25}
  samples:
    otoliths: {features: [F1, F2, F3, F4, F5], at_a_time: 1, fish: 400, tows: 10, tow_correlation: 0.23}   # Worth 40 fish
  change: {max_increase: 0.25, max_decrease: 0.25}
  features: {split: estimated_shares}

strategies:
  "20:35:48":
    rule: "20:35:48"
  nz:
    rule: nz
  constant:
    rule: {type: constant_catch, tonnes: 811}   # The 2017 catch
    features: {split: past_shares}
