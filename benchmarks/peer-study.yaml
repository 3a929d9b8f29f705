# For the accuracy of refits where year classes have a lognormal prior and there are many age samples. The peer case's data are simulated.
format_version: 1
assessment: ../scenarios/peer-case/assessment.yaml
replicates: 100
years: 12
every_operating_model:
  surveys: {process_cv: 0.1}
strategies:
  nz:
    rule: nz
    estimator: posterior
    interval: 4
    features: {split: estimated_shares}
    surveys:
      acoustic: {features: [F1, F2, F3, F4, F5], cv: 0.25}
    samples:
      otoliths: {features: [F1, F2, F3, F4, F5], at_a_time: 1, fish: 400, tow_correlation: 0.23}
