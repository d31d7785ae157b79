package org.catchlimit.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** How soon input past each limit is refused, and how time grows with years and quotas. */
final class LimitBenchmarks {
  private static final String EXAMPLE = "illex-2023";
  private static final String CATCH = "catch_survey_data.csv";
  private static final String QUOTAS = "AlternativeQuotas.csv";
  private static final String TABLES = "outputs=tables";

  private LimitBenchmarks() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    refusal(bench, "501 years", with(bench, CATCH, years(501)));
    refusal(bench, "a million quotas", with(bench, QUOTAS, quotas(1_000_000)));
    refusal(bench, "over 20 million output rows", with(bench, QUOTAS, quotas(10_000)));
    refusal(
        bench,
        "over 10^12 realizations",
        bench.data(EXAMPLE),
        "parameters={q: {n: 1000000}, v: {n: 1000000}}");
    refusal(bench, "a file over 50 MB", with(bench, QUOTAS, "1\n".repeat(26_000_000)));
    refusal(bench, "a single line of 49 MB", with(bench, QUOTAS, "1,".repeat(24_500_000)));
    refusal(bench, "a workbook that unpacks to 500 MB", withLargeWorkbook(bench));
    refusal(bench, "YAML over 1 MB", with(bench, "catchlimit.yaml", "# note\n".repeat(150_000)));
    refusal(
        bench,
        "YAML whose aliases make a billion values",
        with(
            bench,
            "catchlimit.yaml",
            "a0: &a0 [1, 1]\n"
                + IntStream.range(1, 19)
                    .mapToObj(
                        i ->
                            "a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + ", *a"
                                + (i - 1) + "]\n")
                    .collect(joining())));
    String hundred = IntStream.rangeClosed(1, 101).mapToObj(String::valueOf).collect(joining(","));
    refusal(
        bench,
        "10,201 scenarios",
        bench.data(EXAMPLE),
        "sweep.seasonWeeks=" + hundred,
        "sweep.parameters.q.n=" + hundred);
    tenfold(bench, "years", with(bench, CATCH, years(240)));
    tenfold(bench, "quotas", with(bench, QUOTAS, quotas(370)));
  }

  private static void refusal(Bench bench, String what, Path folder, String... settings)
      throws IOException, InterruptedException {
    Bench.print(
        "refusing " + what + ", 256 MB heap",
        bench.refuse("256m", folder, settings),
        "s",
        "within 2");
  }

  private static void tenfold(Bench bench, String what, Path folder)
      throws IOException, InterruptedException {
    Bench.print(
        "ten times the " + what + ", over the plain run",
        Bench.ratio(
            1,
            () -> bench.run(1, "256m", folder, TABLES),
            () -> bench.run(1, "256m", bench.data(EXAMPLE), TABLES)),
        "x",
        "at most about 10");
  }

  private static String years(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                (1500 + i)
                    + ","
                    + (3000 + i * 7919 % 25_000)
                    + ","
                    + (1000 + i * 6007 % 9000)
                    + ","
                    + (10 + i % 50)
                    + "\n")
        .collect(joining("", "Year,Catch.t,I.f.t,cv.f.t\n", ""));
  }

  private static String quotas(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> (24_000 + 100 * i) + "\n")
        .collect(joining("", "AltQuota\n", ""));
  }

  private static Path with(Bench bench, String file, String text) throws IOException {
    Path folder = bench.copy(EXAMPLE);
    Files.writeString(folder.resolve(file), text);
    return folder;
  }

  private static Path withLargeWorkbook(Bench bench) throws IOException {
    Path folder = bench.copy(EXAMPLE);
    Files.delete(folder.resolve(QUOTAS));
    try (var zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("AlternativeQuotas.xlsx")))) {
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      for (int megabyte = 0; megabyte < 500; megabyte++) {
        zip.write(new byte[1_000_000]);
      }
    }
    return folder;
  }
}
