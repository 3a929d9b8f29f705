format_version: 1
title: Three strategies for a small made-up stock
replicates: 6
years: 4
sampling: {chains: 2, warmup: 100, draws: 50}

every_operating_model:
  recruitment: {sigma: 0.6}
  catch: {overrun: 0.05, cv: 0.1}
operating_models:
  base: {weight: 2}
  low_m: {variant: low_m}

every_strategy:
  surveys:
    acoustic: {cv: 0.2}
  samples:
    otoliths: {every: 2, fish: 100}
strategies:
  "20:35:48": {rule: "20:35:48"}
  "=SUM(A1), <script>": {rule: nz, estimator: shortcut}
  constant: {rule: {type: constant_catch, tonnes: 500}, estimator: none}
