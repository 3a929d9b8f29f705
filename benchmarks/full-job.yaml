# The full job: 1,000 replicates of 50 annual refits, with five surveys and one age sample a year.
format_version: 1
assessment: ../scenarios/walters-shoal/assessment.yaml
replicates: 1000
years: 50
every_operating_model:
  surveys: {process_cv: 0.1}
  catch: {overrun: 0.05, cv: 0.1}
strategies:
  nz:
    rule: nz
    features: {split: estimated_shares}
    surveys:
      acoustic: {features: [F1, F2, F3, F4, F5], cv: 0.25}
    samples:
      otoliths: {features: [F1, F2, F3, F4, F5], at_a_time: 1, fish: 400, tow_correlation: 0.23}
