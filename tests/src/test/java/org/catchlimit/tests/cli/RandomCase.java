package org.catchlimit.tests.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.tests.support.Folders;

/** A small made-up escapement input, rich in ties, zeros, exclusions and infinite F. */
record RandomCase(
    List<Year> years,
    List<Double> quotas,
    Range q,
    Range v,
    Range m,
    Range alpha,
    double mostF,
    double weeks,
    boolean holdStart,
    boolean midpoints,
    boolean lognormal,
    List<Double> correlation) {
  record Year(int year, double tonnes, double survey, double cv) {}

  record Range(double min, double max, int n, String shape) {
    double mode() {
      return min + 0.3 * (max - min);
    }

    static Range draw(Random random, double least, double most, int mostLevels, boolean shaped) {
      double min = least + random.nextDouble() * (most - least) / 2;
      boolean flat = random.nextInt(8) == 0;
      return new Range(
          min,
          flat ? min : min + random.nextDouble() * (most - min),
          1 + random.nextInt(mostLevels),
          shaped && !flat
              ? List.of("uniform", "beta", "triangular").get(random.nextInt(3))
              : "uniform");
    }

    String row(String name) {
      return name + "," + min + "," + max + "," + n + "\n";
    }

    String setting(String name) {
      return "parameters."
          + name
          + ".distribution: "
          + (shape.equals("beta")
              ? "{type: beta, alpha: 2, beta: 3.5}"
              : shape.equals("triangular") ? "{type: triangular, mode: " + mode() + "}" : shape)
          + "\n";
    }
  }

  static RandomCase draw(long seed, boolean withOptions) {
    var random = new Random(seed);
    List<Year> years =
        IntStream.range(0, 1 + random.nextInt(3))
            .mapToObj(
                i ->
                    new Year(
                        2000 + i,
                        random.nextInt(8) == 0 ? 0 : 100 + random.nextInt(30_000),
                        300 + random.nextInt(9000),
                        random.nextInt(5) == 0 ? 0 : 5 + random.nextInt(50)))
            .toList();
    List<Double> quotas =
        Stream.of(
                0.0,
                1.0 + random.nextInt(500),
                5000.0 + random.nextInt(50_000),
                60_000.0 + random.nextInt(900_000))
            .toList();
    Range q = Range.draw(random, 0.02, 0.9, 9, withOptions);
    // With the same levels, q v and v q tie exactly.
    Range v = random.nextInt(4) == 0 ? q : Range.draw(random, 0.2, 1, 7, withOptions);
    boolean correlated = withOptions && random.nextInt(3) > 0;
    return new RandomCase(
        years,
        quotas,
        q,
        v,
        Range.draw(random, 0.001, 0.15, 6, withOptions),
        random.nextInt(4) == 0 ? null : Range.draw(random, 0.05, 0.95, 5, false),
        random.nextBoolean() ? 5 : 0.2 + random.nextDouble(),
        10 + random.nextInt(30),
        random.nextBoolean(),
        random.nextBoolean(),
        withOptions && random.nextBoolean(),
        Stream.generate(() -> correlated ? random.nextDouble() * 0.9 - 0.45 : 0.0)
            .limit(3)
            .toList());
  }

  boolean weighted() {
    return correlation.get(0) != 0;
  }

  Path write(Path folder) throws IOException {
    Folders.write(
        folder,
        Folders.CATCH,
        "Year,Catch.t,I.f.t,cv.f.t\n"
            + years.stream()
                .map(
                    year ->
                        year.year + "," + year.tonnes + "," + year.survey + "," + year.cv + "\n")
                .collect(joining()));
    Folders.write(
        folder,
        Folders.QUOTAS,
        "AltQuota\n" + quotas.stream().map(quota -> quota + "\n").collect(joining()));
    Folders.write(
        folder,
        Folders.PARAMETERS,
        "Par.Name,Min,Max,N\n"
            + q.row("q")
            + v.row("v")
            + m.row("M")
            + (alpha == null ? "" : alpha.row("I.f.alpha"))
            + "F.range,0,"
            + mostF
            + ",NA\n");
    return Folders.write(
        folder,
        "catchlimit.yaml",
        "outputs: tables\njointFOverM: 0.8\nstockStatus: [0.1, 0.7, 2]\nseasonWeeks: "
            + weeks
            + "\nholdBiomass: "
            + (holdStart ? "initial" : "final")
            + "\nspacing: "
            + (midpoints ? "midpoints" : "endpoints")
            + "\nsurveyError: "
            + (lognormal ? "lognormal" : "normal")
            + "\ncorrelation: {q-v: "
            + correlation.get(0)
            + ", q-M: "
            + correlation.get(1)
            + ", v-M: "
            + correlation.get(2)
            + "}\n"
            + q.setting("q")
            + v.setting("v")
            + m.setting("M"));
  }
}
