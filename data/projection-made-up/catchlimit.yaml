stock: Made-up flatfish
note: The data are made up. This is no real stock, and no advice can rest on it.
projection:
  recruits: total # flatfish.dat counts both sexes, and spm.dat would otherwise double them
