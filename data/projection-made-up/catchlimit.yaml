stock: Made-up flatfish
projection:
  recruits: total # flatfish.dat counts both sexes, and spm.dat would otherwise double them
