# What if q, v and M are not uniform or not independent? The alternatives are made up, to show the options.
stock: Illex squid, 2023 analysis
outputs: tables

# Each scenario is compared with the first.
scenarios:
  - name: base
  - name: low-q-likelier
    set:
      parameters.q.distribution: {type: beta, alpha: 2, beta: 5}
  - name: M-peaks-at-0.06
    set:
      parameters.M.distribution: {type: triangular, mode: 0.06}
  - name: q-rises-with-v
    set: {correlation.q-v: 0.5}
  - name: q-falls-with-M
    set: {correlation.q-M: -0.4}
  - name: lognormal-survey
    set: {surveyError: lognormal}
  - name: 22-week-season
    set: {seasonWeeks: 22}
