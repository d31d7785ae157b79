package org.catchlimit.benchmark;

import java.io.IOException;
import java.nio.file.Path;

/** Whole runs of illex-2023 and of larger things like it. */
final class EscapementBenchmarks {
  private static final String EXAMPLE = "illex-2023";
  private static final String TABLES = "outputs=tables";

  private EscapementBenchmarks() {}

  static void tables(Bench bench) throws IOException, InterruptedException {
    Path illex = bench.data(EXAMPLE);
    double plain = bench.run(5, "256m", illex, TABLES);
    Bench.print("outputs=tables, 256 MB heap", plain, "s", "about 2");
    Bench.print(
        "  over the same with diagnostics=false",
        plain / bench.run(5, "256m", illex, TABLES, "diagnostics=false"),
        "x",
        "at most 1.25");
    Bench.print(
        "  with holdBiomass=initial",
        bench.run(3, "256m", illex, TABLES, "holdBiomass=initial"),
        "s",
        "");
    Bench.print(
        "  with correlation.q-v=0.5, over the plain run",
        bench.run(3, "256m", illex, TABLES, "correlation.q-v=0.5") / plain,
        "x",
        "at most 3");
  }

  static void grid(Bench bench) throws IOException, InterruptedException {
    Path illex = bench.data(EXAMPLE);
    double plain = bench.run(3, "256m", illex, TABLES);
    Bench.print(
        "ten times the realizations, by levels of q, over the plain run",
        bench.run(3, "256m", illex, TABLES, "parameters.q.n=250") / plain,
        "x",
        "at most 2.5");
    Bench.print(
        "  by levels of all four (44, 36, 36, 44)",
        bench.run(3, "256m", illex, levels(44, 36, 36, 44)) / plain,
        "x",
        "at most 2.5");
    Bench.print(
        "  by levels of M alone, the worst case",
        bench.run(3, "256m", illex, TABLES, "parameters.M.n=200") / plain,
        "x",
        "at most 2.5");
    Bench.print(
        "100 million realizations a year, 1 GB heap",
        bench.run(1, "1g", illex, levels(100, 100, 100, 100)),
        "s",
        "under 30");
  }

  private static String[] levels(int q, int v, int m, int survey) {
    return new String[] {
      TABLES,
      "parameters.q.n=" + q,
      "parameters.v.n=" + v,
      "parameters.M.n=" + m,
      "parameters.survey.n=" + survey
    };
  }
}
