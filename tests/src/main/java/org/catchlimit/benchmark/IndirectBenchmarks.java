package org.catchlimit.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The indirect bounds: Illex, and ten million made-up pings in several forms. */
final class IndirectBenchmarks {
  private static final int PINGS = 10_000_000;
  private static final int VESSELS = 250;

  /** Hourly from 1 May, a season has this many pings for each vessel. */
  private static final int SEASON_HOURS = 4000;

  /** It shares no factor with the number of pings, so its multiples visit each of them once. */
  private static final long SHUFFLE = 6_180_341;

  private IndirectBenchmarks() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    Bench.print(
        "illex-indirect, both scenarios, all outputs",
        bench.run(3, "256m", bench.data("illex-indirect")),
        "s",
        "");
    time(bench, "10 million pings in order of time, all outputs, 512 MB heap", 1, true);
    time(bench, "  shuffled, and without a speed column", SHUFFLE, false);
  }

  private static void time(Bench bench, String what, long stride, boolean speeds)
      throws IOException, InterruptedException {
    Path folder = Files.createDirectories(bench.scratch().resolve("pings"));
    Files.writeString(
        folder.resolve("net_widths.csv"),
        IntStream.range(0, VESSELS)
            .mapToObj(vessel -> (410_000 + vessel) + "," + (40 + vessel % 20) + "\n")
            .collect(joining("", "permit,width\n", "")));
    List<String> times =
        IntStream.range(0, PINGS / VESSELS)
            .mapToObj(
                hour ->
                    LocalDateTime.of(2010 + hour / SEASON_HOURS, 5, 1, 0, 0)
                            .plusHours(hour % SEASON_HOURS)
                        + ":00Z")
            .toList();
    var random = new SplittableRandom(1);
    try (BufferedWriter out = Files.newBufferedWriter(folder.resolve("vms_pings.csv"))) {
      out.write("permit,time,latitude,longitude" + (speeds ? ",speed\n" : "\n"));
      for (long row = 0; row < PINGS; row++) {
        int ping = (int) (row * stride % PINGS);
        int vessel = ping % VESSELS;
        int hour = ping / VESSELS;
        // Each vessel tows north and south at 3 knots, on a line that changes every ten days.
        int north = 3_700_000 + 5000 * Math.abs((hour + vessel) % 120 - 60) + random.nextInt(500);
        int west = 7_100_000 + 5000 * ((vessel + hour / 240) % 60) + random.nextInt(500);
        out.write(
            (410_000 + vessel)
                + ","
                + times.get(hour)
                + ","
                + BigDecimal.valueOf(north, 5)
                + ","
                + BigDecimal.valueOf(-west, 5));
        out.write(speeds ? "," + BigDecimal.valueOf(random.nextInt(22, 38), 1) + "\n" : "\n");
      }
    }
    Bench.print(what, bench.run(1, "512m", folder), "s", "under 20");
  }
}
