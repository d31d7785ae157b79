stock: Three made-up stocks
note: The data are made up. These are no real stocks, and no advice can rest on them.
projection:
  recruits: total # sole.dat counts both sexes, and spm.dat would otherwise double them
