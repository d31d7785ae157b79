package org.catchlimit.benchmark;

import java.io.IOException;
import java.nio.file.Path;

/** Whole projections of the made-up flatfish: 7 alternatives, 14 years, two sexes and 25 ages. */
final class ProjectionBenchmarks {
  private static final String TABLES = "outputs=tables";
  private static final String NO_DETAIL = "projection.detail=no";
  private static final String MANY = "projection.simulations=100000";

  private ProjectionBenchmarks() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    Path stock = bench.data("projection-made-up");
    Bench.print(
        "1,000 simulations, outputs=tables, 256 MB heap",
        bench.run(7, "256m", stock, TABLES),
        "s",
        "about 1.5");
    Bench.print(
        "  without the detail files", bench.run(5, "256m", stock, TABLES, NO_DETAIL), "s", "");
    Bench.print("  with all outputs", bench.run(3, "256m", stock), "s", "");
    Bench.print(
        "100,000 simulations, outputs=tables, 256 MB heap",
        bench.run(1, "256m", stock, TABLES, MANY),
        "s",
        "under 40");
    Bench.print(
        "  without the detail files",
        bench.run(1, "256m", stock, TABLES, MANY, NO_DETAIL),
        "s",
        "");
    Bench.print(
        "three stocks with the TAC model, outputs=tables",
        bench.run(3, "256m", bench.data("projection-made-up-multi"), TABLES),
        "s",
        "");
    Bench.print(
        "the TAC fit, outputs=tables",
        bench.run(3, "256m", bench.data("tac-bsai-1989-2004"), TABLES),
        "s",
        "");
  }
}
