package org.catchlimit.benchmark;

final class ProjectionBenchmarks {
  private ProjectionBenchmarks() {}

  static void run(Bench bench) {}
}
