# Settings. docs/indirect.md in the catchlimit project lists them.
stock: Simulated squid (made-up data)

indirect:
  depletion:
    weeks: [22, 44]
    m: 0 # natural mortality per week
