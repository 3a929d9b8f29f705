# yaml-language-server: $schema=../../schemas/study.schema.json
format_version: 1
title: "Cascade Plateau: a harvest rule against two of Wayte's catch series, from 2004"
assessment: assessment.yaml
assumptions:
  - Future monitoring, and the sizes of survey and implementation error are assumed, not estimated.

replicates: 100
years: 30
sampling: {acceptance: 0.95}   # Smaller steps, since the smallest stocks meet the cap on exploitation.

every_operating_model:
  surveys: {process_cv: 0.1}
  catch: {cv: 0.05}

every_strategy:
  surveys:
    acoustic: {first_year: 2006, every: 3, cv: 0.4}
  samples:
    otoliths: {first_year: 2006, every: 6, fish: 800, tows: 20, tow_correlation: 0.23}   # Worth about 80 fish, as in the report

strategies:
  "20:35:48":
    rule: "20:35:48"
    interval: 3
  # Table 3.4
  down_to_800:
    rule: {type: catch_series, tonnes: {2004: 1600, 2005: 1200, 2006: 800}}
  down_to_200:
    rule: {type: catch_series, tonnes: {2004: 1600, 2005: 1200, 2006: 800, 2007: 400, 2008: 200}}
