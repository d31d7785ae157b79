# Settings. All are optional; docs/escapement-files.md in the catchlimit project lists them.
stock: Illex squid, 2023 analysis

# Fishing mortality per season from vessel monitoring, drawn on the density plots of F.
vmsFRange: [0.082, 0.167]

# The defaults, for reference. Remove the # to change one.
# seasonWeeks: 25
# holdBiomass: final
# escapementThresholds: [0.35, 0.4, 0.5, 0.6, 0.75]
# fOverMThresholds: [0.33, 0.5, 0.666, 1, 1.5]
# stockStatus: [0.5, 1, 1.5]
# years: all
