package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.plan.Run;
import org.catchlimit.core.plan.Scenario;
import org.catchlimit.core.settings.SettingsFile;
import org.catchlimit.core.settings.Value;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.store.MemoryStore;
import org.catchlimit.escapement.result.Details;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the work is cut, and where it runs, does not change the answer. */
class SlicingTest {
  private static final String YEARS = "years=1998,1999,2003";
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({"1,final,1", "7,initial,1", "1000,final,1", "5,final,3"})
  void slicingByQuotaChangesNoByte(int quotasPerSlice, String hold, int parts) throws IOException {
    Path whole =
        Cli.tables(
            Folders.ILLEX,
            scratch.resolve("whole"),
            YEARS,
            "holdBiomass=" + hold,
            "gridParts=" + parts);
    Path sliced =
        Cli.tables(
            Folders.ILLEX,
            scratch.resolve("sliced"),
            YEARS,
            "holdBiomass=" + hold,
            "gridParts=" + parts,
            "quotasPerSlice=" + quotasPerSlice);
    assertThat(Folders.hashes(sliced)).isEqualTo(Folders.hashes(whole));
    assertThat(Folders.manifest(sliced).id()).isEqualTo(Folders.manifest(whole).id());
  }

  @ParameterizedTest
  @ValueSource(strings = {"final", "initial"})
  void aSplitGridKeepsCountsAndBoundsPercentiles(String hold) throws IOException {
    Path whole = Cli.tables(Folders.ILLEX, scratch.resolve("whole"), YEARS, "holdBiomass=" + hold);
    Path split =
        Cli.tables(
            Folders.ILLEX, scratch.resolve("split"), YEARS, "holdBiomass=" + hold, "gridParts=4");
    String stats = "RiskAnalysis_stats_1997-2022.csv";
    Map<String, String> counted = Folders.hashes(whole);
    counted.remove(stats);
    assertThat(Folders.hashes(split)).containsAllEntriesOf(counted);
    assertThat(Folders.manifest(whole).details(Details.class).percentiles().method())
        .isEqualTo("exact");
    assertThat(Folders.manifest(split).details(Details.class).percentiles())
        .extracting("method", "relativeError")
        .containsExactly("sketch", 0.001);
    Map<String, Double> sketched = CsvRow.index(split.resolve(stats), "x", "");
    CsvRow.index(whole.resolve(stats), "x", "")
        .forEach(
            (row, exact) ->
                assertThat(sketched.get(row))
                    .as(row)
                    .isBetween(exact * (1 - 0.001000001) - 1e-12, exact * 1.001000001 + 1e-12));
  }

  @Test
  void threadsAndLocaleChangeNoByte() throws IOException {
    Path in = Folders.small(scratch.resolve("in"));
    Cli one = Cli.call("run", in, "--out", scratch.resolve("one"), "--threads", 1).succeeds();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
        Cli many = Cli.call("run", in, "--out", scratch.resolve(tag), "--threads", 7).succeeds();
        assertThat(Folders.hashes(scratch.resolve(tag)))
            .isEqualTo(Folders.hashes(scratch.resolve("one")));
        assertThat(many.out().replace(scratch.resolve(tag).toString(), ""))
            .isEqualTo(one.out().replace(scratch.resolve("one").toString(), ""));
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void thePlannerSplitsAGridThatWouldNotFit() {
    assertThat(
            Cli.call("check", Folders.ILLEX, "--set", "parameters={q: {n: 1000}, v: {n: 1000}}")
                .succeeds()
                .out())
        .contains("within 0.1%, as the grid is split in 6 parts");
  }

  @Test
  void partialsRepeatAndAreNeverReducedIfMissingDamagedOrForeign() throws IOException {
    var folder = new InputFolder(new FolderStore(Folders.small(scratch)));
    Scenario scenario =
        new Run(Analyses.installed(), folder, "squid", Value.Fields.NONE).scenario(0);
    Scenario other =
        new Run(
                Analyses.installed(),
                folder,
                "squid",
                SettingsFile.fromAssignments(List.of("seasonWeeks=20")))
            .scenario(0);
    String name = "2018-quotas-1-3-part-1-of-1.bin";
    int victim =
        scenario.slices().stream().map(slice -> slice.name() + ".bin").toList().indexOf(name);
    var partials = new MemoryStore();
    var out = new MemoryStore();
    scenario.slices().stream()
        .filter(slice -> !name.startsWith(slice.name()))
        .forEach(slice -> scenario.evaluate(slice, partials));
    assertThatThrownBy(() -> scenario.reduce(partials, out, Workers.ONE, Instant.EPOCH))
        .hasMessageContainingAll("missing", name);

    scenario.evaluate(scenario.slices().get(victim), partials);
    byte[] first = partials.read(name).orElseThrow();
    scenario.evaluate(scenario.slices().get(victim), partials);
    assertThat(partials.read(name).orElseThrow()).isEqualTo(first);

    first[first.length / 2] ^= 1;
    partials.write(name, first);
    assertThatThrownBy(() -> scenario.reduce(partials, out, Workers.ONE, Instant.EPOCH))
        .hasMessageContaining(name + " is damaged");
    other.evaluate(other.slices().get(victim), partials);
    assertThatThrownBy(() -> scenario.reduce(partials, out, Workers.ONE, Instant.EPOCH))
        .hasMessageContaining(name + " belongs to another run");
    assertThat(out.list("")).isEmpty();
  }
}
