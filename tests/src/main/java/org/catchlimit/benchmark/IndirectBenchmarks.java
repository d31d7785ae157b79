package org.catchlimit.benchmark;

final class IndirectBenchmarks {
  private IndirectBenchmarks() {}

  static void run(Bench bench) {}
}
