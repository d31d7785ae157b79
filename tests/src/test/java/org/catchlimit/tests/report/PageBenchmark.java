package org.catchlimit.tests.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Measures the page of illex-2023 in Chromium. It runs only through "tests/benchmark page". */
class PageBenchmark {
  private static final String DRAG =
      """
      const done = arguments[0];
      const slider = document.querySelector("[aria-label='Catchability q, highest, slider']");
      const times = [];
      const move = () => {
        slider.value = 0.15 + 0.01 * times.length;
        const start = performance.now();
        slider.dispatchEvent(new Event("input"));
        // A task after the next frame starts once that frame is painted.
        requestAnimationFrame(() => setTimeout(() => {
          times.push(performance.now() - start);
          if (times.length < 31) move();
          else done(times.sort((a, b) => a - b)[15]);
        }));
      };
      move();
      """;

  @Test
  void measure(@TempDir Path out) throws IOException {
    Cli.run(Folders.ILLEX, out, "outputs=report").succeeds();
    Path page = out.resolve("report.html");
    print("the page", Files.size(page) / 1e6, "MB", "under 4");
    double[] opens = new double[5];
    for (int i = 0; i < opens.length; i++) {
      try (var browser = new Browser(page, 1280, true)) {
        opens[i] =
            ((Number)
                    browser.driver.executeScript(
                        "return performance.getEntriesByType('navigation')[0].loadEventEnd"))
                .doubleValue();
      }
    }
    Arrays.sort(opens);
    print(
        "opening it in a new browser, with the panel ready; median of 5",
        opens[2],
        "ms",
        "under 1,000");
    try (var browser = new Browser(page, 1280, true)) {
      print(
          "from a slider's move to the painted answer; median of 31",
          ((Number) browser.driver.executeAsyncScript(DRAG)).doubleValue(),
          "ms",
          "at most 100");
      browser.driver.executeScript(
          "location.hash = 'correlation.q-v=0.5&parameters.q.distribution={type: beta, alpha: 2, beta: 5}'");
      print(
          "the same with a correlation and a beta distribution",
          ((Number) browser.driver.executeAsyncScript(DRAG)).doubleValue(),
          "ms",
          "none");
    }
  }

  private static void print(String what, double value, String unit, String goal) {
    System.out.println(
        what + ": " + Decimals.significant(value, 3) + " " + unit + " (goal: " + goal + ")");
  }
}
