# yaml-language-server: $schema=../../schemas/study.schema.json
# Two rules against truths that the assessment gets wrong. It always assumes the base model.
format_version: 1
title: "Walter's Shoal: robustness"
assessment: assessment.yaml
assumptions:
  - The weights of the reference set, the size of each departure, and all future monitoring and errors are assumed, not estimated.

replicates: 100
years: 30

every_operating_model:
  set: robustness
  recruitment: {sigma: 0.6}
  surveys: {process_cv: 0.1}
  catch: {overrun: 0.05, cv: 0.1}

operating_models:
  base: {set: reference, weight: 2, description: Cordue's base model.}
  low: {set: reference, variant: low, description: Cordue's Low model.}
  high: {set: reference, variant: high, description: Cordue's High model.}

  low_and_low_m: {variant: low_and_low_m, description: "The Low model, with M fixed at 0.036."}
  low_steepness: {multiply: {steepness: 0.8}, description: "Steepness is 0.6, not 0.75."}
  late_maturity: {multiply: {maturity.a50: 1.2}, description: Fish mature 20% later than in the draw.}
  overaged_otoliths: {ageing: {cv: 0.15, bias: 1.1}, description: "Otoliths are read 10% too old, with a CV of 15%."}

  autocorrelated_recruitment: {recruitment: {sigma: 0.9, autocorrelation: 0.7}, description: Year classes vary more and come in runs.}
  resampled_recruitment: {recruitment: {resample: true}, description: Year classes are drawn from the estimated ones.}
  recruitment_failure: {recruitment: {shift: {multiplier: 0.3, years: 30}}, description: The 30 year classes from 1993 are 30% of their usual size.}

  biased_q: {surveys: {q_bias: 1.3}, description: Future surveys read 30% high.}
  drifting_q: {surveys: {q_drift: 0.015}, description: Surveys read 1.5% higher each year.}
  hyperstable: {surveys: {power: 0.5}, description: Surveys fall by only the square root of the decline.}
  skipped_spawning: {surveys: {skipped_spawning: 0.2, skipped_spawning_sd: 0.12}, description: "A fifth of the fish, on average, stay away from the grounds."}
  missed_surveys: {surveys: {missed: 0.5}, description: Half of the planned seasons are lost.}
  unreported_catch: {catch: {unreported: 0.3}, description: A further 30% is caught and never reported.}

  mixing: {movement: {mixing: 0.1}, description: A tenth of the fish change feature each year.}
  new_plume: {movement: {plume: {rate: 0.05, years: 10, feature: Other}}, description: "For ten years, 5% of the fish a year shift to Other, which is not surveyed."}
  pooled_assessment: {assessed_as_one_area: true, description: The assessment treats the features as one area.}

every_strategy:
  interval: 3
  surveys:
    acoustic: {features: [F1, F2, F3, F4, F5], first_year: 2020, every: 3, cv: 0.25}
  samples:
    otoliths: {features: [F1, F2, F3, F4, F5], at_a_time: 1, first_year: 2020, every: 3, fish: 400, tows: 10, tow_correlation: 0.23}
  features: {split: rule_by_feature}

strategies:
  "20:35:48": {rule: "20:35:48"}
  nz: {rule: nz}
