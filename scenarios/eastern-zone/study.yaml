# yaml-language-server: $schema=../../schemas/study.schema.json
format_version: 1
title: "Australian eastern zone: 20:35:48 against a constant catch"
assessment: assessment.yaml
assumptions:
  - Future monitoring, and the sizes of survey and implementation error are assumed, not estimated.

replicates: 100
years: 30
sampling: {warmup: 300, acceptance: 0.95}

every_operating_model:
  surveys: {process_cv: 0.1}
  catch: {cv: 0.05}

every_strategy:
  surveys:
    towed: {first_year: 2024, every: 3, cv: 0.2}
  samples:
    otoliths: {first_year: 2024, every: 3, fish: 700, tows: 15, tow_correlation: 0.2}   # Worth about 70 fish

strategies:
  "20:35:48":
    rule: "20:35:48"
    interval: 3
  constant:
    rule: {type: constant_catch, tonnes: 737}   # The mean recommended catch for 2022-2024 (Table 8)
