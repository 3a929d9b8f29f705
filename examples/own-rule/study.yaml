# Build the jar with `mvn package`, then: roughy run study.yaml --out results
format_version: 1
title: A rule of one's own at Walter's Shoal
assessment: ../../scenarios/walters-shoal/assessment.yaml
assumptions:
  - Future monitoring and recruitment error are assumed.

replicates: 100
years: 20

every_operating_model:
  recruitment: {sigma: 0.6}

every_strategy:
  surveys:
    acoustic: {features: [F1, F2, F3, F4, F5], cv: 0.25}

strategies:
  constant_rate:
    rule: {type: constant_rate, rate: 0.045}
  weakest_feature:
    rule:
      type: jar
      jar: target/own-rule.jar
      class: example.WeakestFeatureRule
      settings: {rate: 0.045, trigger: 0.4}
  never_triggered:   # A control: it must match constant_rate.
    rule: {type: jar, jar: target/own-rule.jar, class: example.WeakestFeatureRule, settings: {rate: 0.045, trigger: 0}}
