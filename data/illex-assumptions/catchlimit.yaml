# How far does the advice rest on what is assumed? SOURCE.md says where each alternative is from.
stock: Illex squid, 2023 analysis
outputs: tables
currentQuota: 40000

# Each scenario is compared with the first. The page shows its note.
scenarios:
  - name: base
    note: The assumptions of the March 2023 report.

  # The published studies give reason for these three.
  - name: no-B0-over-a-million
    note: The method's author calls a starting biomass over a million tonnes highly unlikely, so those cases are left out.
    set: {keep.startBiomass: [0, 1000000]}
  - name: v-from-0.31
    note: The reports' text has availability from 0.31, where their script has 0.37.
    set: {parameters.v.min: 0.31}
  - name: M-as-in-2021
    note: Rago's 2021 paper has natural mortality of 0.87 to 3.92 a season.
    # Per week, over 25 weeks.
    set: {parameters.M.min: 0.0348, parameters.M.max: 0.1568}

  # The rest are made up, to show the options.
  - name: low-q-likelier
    note: Made up to show an option, and not an estimate. Low catchability is likelier than high.
    set:
      parameters.q.distribution: {type: beta, alpha: 2, beta: 5}
  - name: M-peaks-at-0.06
    note: Made up to show an option, and not an estimate. Natural mortality is likeliest at 0.06 a week.
    set:
      parameters.M.distribution: {type: triangular, mode: 0.06}
  - name: q-rises-with-v
    note: Made up to show an option, and not an estimate. Catchability tends to be high when availability is.
    set: {correlation.q-v: 0.5}
  - name: q-falls-with-M
    note: Made up to show an option, and not an estimate. Catchability tends to be low when natural mortality is high.
    set: {correlation.q-M: -0.4}
  - name: lognormal-survey
    note: Made up to show an option, and not an estimate. The survey's error is lognormal.
    set: {surveyError: lognormal}
  - name: 22-week-season
    note: Made up to show an option, and not an estimate. The season lasts 22 weeks, not 25.
    set: {seasonWeeks: 22}
