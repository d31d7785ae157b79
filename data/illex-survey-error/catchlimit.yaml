# What does the fall survey's sampling error do to the advice?
stock: Illex squid, 2023 analysis
vmsFRange: [0.082, 0.167]

# Each scenario is compared with the first.
scenarios:
  - name: no-survey-error
    set: {parameters.survey.n: 1}
  - name: survey-error
