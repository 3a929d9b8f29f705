# yaml-language-server: $schema=../../schemas/study.schema.json
format_version: 1
title: "Northwest Chatham Rise: three harvest strategies"
assessment: assessment.yaml
assumptions:
  - Future monitoring, the 5% overrun, and the sizes of recruitment, survey and implementation error are assumed, not estimated.

replicates: 100
years: 30

every_operating_model:
  recruitment: {sigma: 0.6}
  surveys: {process_cv: 0.1}
  catch: {overrun: 0.05, cv: 0.05}

every_strategy:
  interval: 3
  surveys:
    hills: {first_year: 2020, every: 3, cv: 0.2}
  samples:
    otoliths: {first_year: 2020, every: 3, fish: 300, tows: 15, tow_correlation: 0.2}   # Worth about 60 fish
  starting_limit: 725   # The last catch, less its overrun
  change: {max_increase: 0.5, max_decrease: 0.5}

strategies:
  nz:
    rule: nz
  "20:35:48":
    rule: "20:35:48"
  constant:
    rule: {type: constant_catch, tonnes: 725}
