package org.catchlimit.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.catchlimit.core.contract.Progress;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.table.Tables;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.engine.SortedYear;
import org.catchlimit.escapement.input.EscapementSettings;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.escapement.model.Variable;

/** The sorted-list kernel against a root search on every realization and a sort, both warm. */
final class KernelBenchmark {
  private static final int WARM_UPS = 4;
  private static final int ROUNDS = 9;
  private static final int BASELINE_CELLS = 8;

  private KernelBenchmark() {}

  static void run(Bench bench) throws IOException {
    var problems = new Problems();
    Inputs inputs =
        Inputs.read(
            new Tables(new InputFolder(new FolderStore(bench.data("illex-2023")))),
            new Settings(EscapementSettings.all(), List.of(), problems),
            problems);
    var workers = new Workers(Runtime.getRuntime().availableProcessors(), Progress.NONE);
    int cells = inputs.study().seasons().size() * (1 + inputs.study().quotas().size());

    IntConsumer cell =
        i -> {
          Season season =
              inputs.study().seasons().get(i * inputs.study().seasons().size() / BASELINE_CELLS);
          double quota =
              inputs.study().quotas().get(i * inputs.study().quotas().size() / BASELINE_CELLS);
          double exact =
              new SortedYear(inputs.grid(), season)
                  .spread(Variable.F_OVER_M, Hold.FINAL, quota)
                  .percentiles()
                  .at(100);
          if (Math.abs(baseline(inputs.grid(), season, quota) / exact - 1) > 1e-8) {
            throw new IllegalStateException("the kernel and the baseline disagree");
          }
        };
    // The two take turns, so that a change in the machine's speed falls on both.
    double[] kernels = new double[ROUNDS];
    double[] baselines = new double[ROUNDS];
    for (int round = -WARM_UPS; round < ROUNDS; round++) {
      long start = System.nanoTime();
      workers.each(
          "",
          inputs.study().seasons().size(),
          year -> kernel(inputs, inputs.study().seasons().get(year)));
      kernels[Math.max(0, round)] = Bench.secondsSince(start);
      start = System.nanoTime();
      workers.each("", BASELINE_CELLS, cell);
      baselines[Math.max(0, round)] = Bench.secondsSince(start) * cells / BASELINE_CELLS;
    }
    double kernel = Bench.median(kernels);
    double baseline = Bench.median(baselines);

    Bench.print("kernel: counts, sketches and percentiles of " + cells + " cells", kernel, "s", "");
    Bench.print(
        "Brent and a sort: " + BASELINE_CELLS + " cells timed, scaled up to " + cells,
        baseline,
        "s",
        "");
    Bench.print("the kernel is faster by", baseline / kernel, "x", "at least 200");
  }

  /** All that a year's slice computes. */
  private static void kernel(Inputs inputs, Season season) {
    var realizations = new SortedYear(inputs.grid(), season);
    SortedYear.Counter counter = realizations.counter(inputs.study().thresholds());
    double check = 0;
    for (int i = -1; i < inputs.study().quotas().size(); i++) {
      double tonnes = i < 0 ? season.catchTonnes() : inputs.study().quotas().get(i);
      for (Hold hold : Hold.values()) {
        check +=
            counter
                .count(hold, tonnes)
                .risks()
                .of(inputs.study().thresholds().headlineEscapement());
      }
      for (Variable variable : i < 0 ? List.of(Variable.values()) : Variable.ofQuotas()) {
        SortedYear.Spread spread = realizations.spread(variable, Hold.FINAL, tonnes);
        check += (double) spread.sketch(0.005).count() + spread.percentiles().at(50);
      }
    }
    if (!(check > 0)) {
      throw new IllegalStateException("the kernel found nothing");
    }
  }

  /** Solves one year and quota, sorts escapement and F/M, and returns the greatest F/M. */
  private static double baseline(Grid grid, Season season, double quota) {
    var solver = new BrentSolver(1e-10, 1e-12);
    double[] escapement = new double[(int) grid.assumptions().realizations()];
    double[] ratio = new double[escapement.length];
    int next = 0;
    for (double survey : grid.surveyValues(season)) {
      for (double q : grid.levels(Unknown.Q)) {
        for (double v : grid.levels(Unknown.V)) {
          for (double m : grid.seasonM()) {
            double y = quota * q * v / survey;
            double f = solver.solve(200, x -> x / (x + m) * (Math.exp(x + m) - 1) - y, 0, 5);
            escapement[next] = Math.exp(-f);
            ratio[next++] = f / m;
          }
        }
      }
    }
    Arrays.sort(escapement);
    Arrays.sort(ratio);
    return escapement[0] > 0 ? ratio[next - 1] : Double.NaN;
  }
}
