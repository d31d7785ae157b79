package org.catchlimit.tests.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** axe-core, with all its default rules, on every kind of page. One browser serves them all. */
class AccessibilityIT {
  /** Where .ci/run installs it. */
  private static final Path AXE =
      Path.of(
              Objects.requireNonNullElse(
                  System.getenv("XDG_CACHE_HOME"), System.getProperty("user.home") + "/.cache"))
          .resolve("catchlimit/linters/node/node_modules/axe-core/axe.min.js");

  /** axe-core is slow on many cells, and a table's later rows have the markup of its first. */
  private static final String DROP_LATER_ROWS =
      "document.querySelectorAll('tbody tr:nth-child(n + 4):not(:last-child)').forEach(row => row.remove())";

  private static final String VIOLATIONS =
      """
      axe.run({resultTypes: ["violations"]})
        .then(found => found.violations.map(rule => `${rule.id} at ${rule.nodes[0].html.slice(0, 200)}`))
        .then(arguments[0], fault => arguments[0]([String(fault)]))
      """;

  @TempDir Path scratch;

  @Test
  void noPageHasAViolation() throws IOException {
    assumeTrue(
        Program.isCi() || Files.exists(AXE), "axe-core is not installed, so this test is skipped");
    String axe = Files.readString(AXE);
    List<Path> pages = pages();
    List<String> violations = new ArrayList<>();
    try (var browser = new Browser(pages.get(0), 1280, true)) {
      for (Path page : pages) {
        browser.driver.get(page.toUri().toString());
        browser.driver.executeScript(DROP_LATER_ROWS);
        browser.unfold();
        browser.driver.executeScript(axe);
        violations.addAll(violations(browser, page));
      }
      // Tables scroll on a phone, and must then take the keyboard's focus.
      browser.resize(390);
      violations.addAll(violations(browser, pages.get(pages.size() - 1)));
    }
    assertThat(violations).isEmpty();
  }

  private List<String> violations(Browser browser, Path page) {
    return ((List<?>) browser.driver.executeAsyncScript(VIOLATIONS))
        .stream().map(violation -> scratch.relativize(page) + ": " + violation).toList();
  }

  /** The escapement analysis's page is the last. */
  private List<Path> pages() throws IOException {
    List<Path> results = new ArrayList<>();
    for (String example : List.of("projection-made-up", "tac-bsai-1989-2004")) {
      results.add(run(Folders.data(example), example));
    }
    Path indirect = run(Folders.data("illex-indirect"), "indirect");
    results.addAll(List.of(indirect, indirect.resolve("refined")));
    Path small = Folders.small(scratch.resolve("in"));
    Path escapement = run(small, "escapement", "currentQuota=40000");
    Path comparison = scratch.resolve("comparison");
    Cli.call(
            "compare",
            escapement,
            Cli.tables(small, scratch.resolve("other"), "parameters.q.max=0.2"),
            "--out",
            comparison)
        .succeeds();
    results.addAll(List.of(comparison, escapement));
    return results.stream().map(folder -> folder.resolve("report.html")).toList();
  }

  private Path run(Path input, String name, String... settings) {
    Path out = scratch.resolve(name);
    Cli.run(
            input,
            out,
            Stream.concat(Stream.of("outputs=report"), Stream.of(settings)).toArray(String[]::new))
        .succeeds();
    return out;
  }
}
