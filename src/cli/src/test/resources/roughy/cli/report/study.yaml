format_version: 1
replicates: 40
years: 12
sampling: {chains: 2, warmup: 100, draws: 40}
operating_models:
  base: {weight: 3}
  Rēkohu: {catch: {unreported: 0.3}}
  "=1+1": {set: robustness, multiply: {b0: 0.6}}
every_strategy: {estimator: shortcut}
strategies:
  "=SUM(A1)": {rule: {type: constant_catch, tonnes: 900}, estimator: none}
  "<script>alert(1)</script>":
    rule: {type: nz, multiplier: 0.5}
    features: {split: estimated_shares}
  Rēkohu:
    rule: {type: constant_rate, rate: 0.01}
    features: {split: estimated_shares}
    description: "<i>slow</i>"
