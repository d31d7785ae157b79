# Settings. docs/indirect.md in the catchlimit project lists them.
stock: Simulated fleet (made-up data)
note: The data are made up. This is no real fleet, and no advice can rest on it.

# The defaults, for reference. Remove the # to change one.
# indirect.vms.speed: [2.6, 3.3]
# indirect.vms.months: [5, 10]
# indirect.vms.pingHours: 1
