package org.catchlimit.tests.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The what-if panel in Chromium, offline, against real runs. */
class WhatIfIT {
  @TempDir static Path scratch;
  private static Browser browser;

  /** The run is one scenario of a batch, with settings of its own that a what-if must keep. */
  @BeforeAll
  static void open() throws IOException {
    Path in = Folders.copy(Folders.ILLEX, scratch.resolve("in"));
    Folders.write(
        in,
        "catchlimit.yaml",
        "stock: </script><b>squid\ncurrentQuota: 40000\nscenarios: [{name: own, set: {correlation.q-M: -0.2, parameters.v.distribution: {type: beta, alpha: 2, beta: 3}}}]\n");
    Cli.run(
            in,
            scratch.resolve("out"),
            "outputs=advice,report",
            "years=2008-2022",
            "keep.startBiomass=0, 3000000")
        .succeeds();
    browser = new Browser(scratch.resolve("out/own/report.html"), 1280, true);
    browser.assertQuietAndOffline();
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void reset() {
    find("#what-if-reset").sendKeys(Keys.ENTER);
  }

  private static WebElement find(String selector) {
    return browser.driver.findElement(By.cssSelector(selector));
  }

  /** Runs a script, and waits for the frame after it. */
  private static Object settled(String script, Object... arguments) {
    return browser.driver.executeAsyncScript(
        "const done = arguments[arguments.length - 1]; const result = (() => {"
            + script
            + "})(); requestAnimationFrame(() => setTimeout(() => done(result), 20));",
        arguments);
  }

  private static void go(String words) {
    browser.driver.executeAsyncScript(
        "addEventListener('hashchange', () => arguments[1](), {once: true}); location.hash = arguments[0];",
        words);
  }

  private static void type(String name, String text) {
    find("#what-if input[name='" + name + "']").sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    settled("");
  }

  private static List<String> limits() {
    return Stream.of("final", "initial")
        .map(hold -> find("#what-if-limit-" + hold).getDomAttribute("data-tonnes"))
        .toList();
  }

  /** Those of the first status, and of the threshold nearest the summary's. */
  private static List<String> limitsIn(Path results, String criterion, double threshold)
      throws IOException {
    List<CsvRow> rows = CsvRow.read(results.resolve("quota_advice.csv"));
    return rows.stream()
        .filter(
            row ->
                row.text("criterion").equals(criterion)
                    && row.number("threshold") == threshold
                    && row.text("p_star").equals(rows.get(0).text("p_star")))
        .map(row -> row.text("limit_quota"))
        .toList();
  }

  private static Path runTheCommand() {
    List<String> words =
        Pattern.compile("\"([^\"]*)\"|\\S+")
            .matcher(find("#what-if-command").getDomProperty("textContent"))
            .results()
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .collect(Collectors.toCollection(ArrayList::new));
    assertThat(words).startsWith("./catchlimit", "run").endsWith("--out", "results/what-if");
    Path out = scratch.resolve("what-if");
    words.set(2, scratch.resolve("in").toString());
    words.set(words.size() - 1, out.toString());
    words.addAll(List.of("--set", "outputs=advice"));
    Cli.call(words.subList(1, words.size()).toArray()).succeeds();
    return out;
  }

  @Test
  void itStartsAsTheRun() throws IOException {
    assertThat(limits()).isEqualTo(limitsIn(scratch.resolve("out/own"), "escapement", 0.5));
    assertThat(browser.shown("#what-if .badge")).containsExactly("The run");
    assertThat(browser.driver.getCurrentUrl()).doesNotContain("=");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16})
  void theLimitsAreThoseOfTheCopiedCommand(long seed) throws IOException {
    var random = new SplittableRandom(seed);
    BiFunction<Double, Double, Double> between =
        (low, high) -> Math.round(1000 * random.nextDouble(low, high)) / 1000.0;
    List<String> words =
        new ArrayList<>(
            Stream.of(
                    "parameters.q.min="
                        + between.apply(0.03, 0.12)
                        + "&parameters.q.max="
                        + between.apply(0.15, 0.5),
                    "parameters.v.max=" + between.apply(0.5, 1.0),
                    "parameters.M.min="
                        + between.apply(0.005, 0.04)
                        + "&seasonWeeks="
                        + random.nextInt(15, 35),
                    "parameters.q.distribution={type: beta, alpha: "
                        + between.apply(0.7, 4.0)
                        + ", beta: "
                        + between.apply(0.7, 4.0)
                        + "}",
                    "parameters.M.distribution={type: triangular, mode: "
                        + between.apply(0.05, 0.12)
                        + "}",
                    "correlation.q-v="
                        + between.apply(-0.6, 0.6)
                        + "&correlation.v-M="
                        + between.apply(-0.4, 0.4),
                    "surveyError=lognormal",
                    "keep.f=0.02,2",
                    "years=" + random.nextInt(1997, 2010) + "-2016,2019",
                    "addYear.year=2023&addYear.catch="
                        + random.nextInt(3000, 30_000)
                        + "&addYear.survey="
                        + random.nextInt(1000, 12_000)
                        + "&addYear.cv="
                        + random.nextInt(5, 60),
                    random.nextBoolean()
                        ? "pStar=" + between.apply(0.05, 0.45)
                        : "stockStatus=" + between.apply(0.2, 1.6))
                .filter(any -> random.nextBoolean())
                .toList());
    boolean onEscapement = random.nextBoolean();
    double threshold = onEscapement ? between.apply(0.3, 0.8) : between.apply(0.3, 1.5);
    words.add((onEscapement ? "escapementThresholds=" : "fOverMThresholds=") + threshold);
    go(String.join("&", words));
    assertThat(limits())
        .as("%s", words)
        .hasSize(2)
        .isEqualTo(limitsIn(runTheCommand(), onEscapement ? "escapement" : "f_over_m", threshold));
    assertThat(browser.shown("#what-if .badge")).containsExactly("What if");
  }

  /** Risk is flat between few realizations, where a secant is 0 / 0. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "pStar=0",
        "pStar=0.25&years=2019&correlation.q-M=0&parameters={q: {n: 4}, v: {n: 1}, M: {n: 1}, survey: {n: 1}}",
        "currentQuota=0&addYear={year: 2023, catch: 0, survey: 2000, cv: 0}"
      })
  void atTheEdgesToo(String words) throws IOException {
    go(words);
    assertThat(browser.shown("#what-if .unseen"))
        .singleElement()
        .matches(text -> text.contains("Also changed") == words.contains("{"));
    assertThat(limits()).hasSize(2).isEqualTo(limitsIn(runTheCommand(), "escapement", 0.5));
  }

  @Test
  void everyControlWorksByKeyboardAndWritesTheAddress() throws IOException {
    type("parameters.q.max", "0.2");
    find("#what-if input[aria-label='Season (weeks), slider']").sendKeys(Keys.ARROW_RIGHT);
    find("#what-if select[aria-label='Survey error']").sendKeys("None");
    find("#what-if select[aria-label='Criterion']").sendKeys("F/M");
    find("#what-if select[aria-label='Policy']").sendKeys("Acceptable");
    find("#what-if .inputs summary").sendKeys(Keys.ENTER);
    find("#what-if input[value='2015']").sendKeys(Keys.SPACE);
    type("addYear.catch", "9000");
    type("addYear.survey", "3000");
    assertThat(browser.driver.getCurrentUrl())
        .endsWith(
            "#parameters.q.max=0.2&seasonWeeks=26&parameters.survey.n=1&fOverMThresholds=0.666&pStar=0.2&years=2008-2014,2016-2022&addYear.catch=9000&addYear.year=2023&addYear.survey=3000");
    assertThat(limits()).isEqualTo(limitsIn(runTheCommand(), "f_over_m", 0.666));
    assertThat(browser.shown("#what-if polyline.run[points*=',']")).hasSize(2);

    List<String> before = limits();
    find("nav a").sendKeys(Keys.ENTER);
    settled("");
    browser.driver.navigate().refresh();
    assertThat(limits()).isEqualTo(before);
  }

  @Test
  void aBadValueGetsItsMessageBesideItsControlAndNoNumber() {
    type("parameters.v.max", "1.5");
    assertThat(limits()).containsOnlyNulls();
    assertThat(browser.shown("#what-if .shown svg")).isEmpty();
    assertThat(find("#what-if-copy").isEnabled()).isFalse();
    assertThat(browser.shown(".control:has([name='parameters.v.max']) .error"))
        .containsExactly(Cli.check(Folders.ILLEX, "parameters.v.max=1.5").err().strip());
    type("parameters.v.max", "0.9");
    assertThat(limits()).doesNotContainNull();
    assertThat(browser.shown("#what-if .error")).isEmpty();
  }

  @Test
  void aDragIsWorkedOutOnceForItsLastPosition() {
    Object updates =
        browser.driver.executeAsyncScript(
            """
        const done = arguments[0];
        let updates = 0;
        const watcher = new PerformanceObserver((found) => (updates += found.getEntries().length));
        watcher.observe({ type: "measure" });
        const slider = document.querySelector("[aria-label='Catchability q, highest, slider']");
        for (let step = 150; step <= 250; step++) {
          slider.value = step / 1000;
          slider.dispatchEvent(new Event("input"));
        }
        requestAnimationFrame(() => requestAnimationFrame(() => done(updates + watcher.takeRecords().length)));
        """);
    assertThat(updates).isEqualTo(1L);
    assertThat(browser.driver.getCurrentUrl()).endsWith("#parameters.q.max=0.25");
  }
}
