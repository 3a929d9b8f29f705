# A made-up stock, small enough to run in a moment, whose names would do harm if they did not stay text.
format_version: 1
title: "</title><script>document.title = 'run'</script> Rēkohu ${script}"
assumptions:
  - "<img src=x onerror=alert(1)> Every figure is made up."
first_year: 1990
plus_age: 25
b0: {value: 9000, prior: uniform_log, lower: 1000, upper: 100000}
m: {prior: {type: normal, mean: 0.1, cv: 0.1}}
steepness: 0.75
growth: {linf: 37.8, k: 0.15, t0: -0.5, weight_a: 0.00008, weight_b: 2.75}
ogives:
  maturity: {a50: {prior: {type: normal, mean: 12, cv: 0.1}}, ato95: 4}
year_classes: {first_year: 1995, last_year: 2004}
features: [Rēkohu, "=SUM(A1)", "<script>"]
catches: catch.csv
indices:
  "<b>sonar</b>":
    file: surveys.csv
    q: {prior: {type: lognormal, mean: 0.8, cv: 0.15}}
compositions:
  "@ages": {file: ages.csv}
