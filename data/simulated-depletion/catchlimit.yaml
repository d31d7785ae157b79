# Settings. docs/indirect.md in the catchlimit project lists them.
stock: Simulated squid (made-up data)
note: The data are made up. This is no real stock, and no advice can rest on it.

indirect:
  depletion:
    weeks: [22, 44]
    m: 0 # natural mortality per week
