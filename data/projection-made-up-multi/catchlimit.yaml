stock: Three made-up stocks
projection:
  recruits: total # sole.dat counts both sexes, and spm.dat would otherwise double them
