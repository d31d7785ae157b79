# How far does the advice rest on what is assumed? SOURCE.md says where each alternative is from.
stock: Illex squid, 2023 analysis
outputs: tables
currentQuota: 40000

# Each scenario is compared with the first.
scenarios:
  - name: base

  # The published studies give reason for these three.
  - name: no-B0-over-a-million
    set: {keep.startBiomass: [0, 1000000]}
  - name: v-from-0.31
    set: {parameters.v.min: 0.31}
  - name: M-as-in-2021
    # 0.87 to 3.92 a season, over 25 weeks.
    set: {parameters.M.min: 0.0348, parameters.M.max: 0.1568}

  # The rest are made up, to show the options.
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
