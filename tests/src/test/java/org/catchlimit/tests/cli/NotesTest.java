package org.catchlimit.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.catchlimit.core.contract.ListedScenario;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.json.JsonBinder;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.plan.Plan;
import org.catchlimit.core.plan.Run;
import org.catchlimit.core.plan.Scenario;
import org.catchlimit.core.settings.SettingsFile;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.store.MemoryStore;
import org.catchlimit.core.store.Store;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the author of a folder or a scenario says of it reaches the pages. */
class NotesTest {
  @TempDir Path scratch;

  @Test
  void aScenariosNoteFollowsTheFoldersOnItsOwnPageAndInAComparison() throws IOException {
    Path in =
        Folders.write(
            Folders.small(scratch.resolve("in")),
            "catchlimit.yaml",
            "note: Preliminary\nyears: 2018\nscenarios:\n  - {name: base, set: {outputs: advice}}\n  - {name: guess, note: 'Made up, <b>.', set: {seasonWeeks: 22, outputs: report}}\n");
    Path out = scratch.resolve("out");
    Cli.run(in, out).succeeds();
    String note = "Preliminary. Made up, &lt;b&gt;.";
    assertThat(out.resolve("guess/report.html")).content(UTF_8).contains(note);
    assertThat(out.resolve("report.html"))
        .content(UTF_8)
        .containsSubsequence(
            "The catch limit", "base: Preliminary.", "guess: " + note, "Why the limit moved")
        .doesNotContain("Fall survey");
    Path compared = scratch.resolve("compared");
    Cli.call("compare", out.resolve("base"), out.resolve("guess"), "--out", compared).succeeds();
    assertThat(compared.resolve("report.html")).content(UTF_8).contains("guess: " + note);
  }

  @Test
  void theExampleWorkbookKeepsEveryNote() throws IOException {
    Path in = scratch.resolve("in");
    Cli.call("init", in, "--example", "illex-assumptions", "--workbook").succeeds();
    assertThat(notes(in, "workbook"))
        .hasSize(10)
        .isEqualTo(notes(Folders.data("illex-assumptions"), "folder"))
        .filteredOn(note -> note.startsWith("Made up"))
        .hasSize(6);
  }

  /** The cloud's functions have only the plan and a snapshot of the inputs. */
  @Test
  void aNoteGivenBesideTheFolderSurvivesThePlanAndChangesTheId() throws IOException {
    Store files = new FolderStore(Folders.small(scratch.resolve("in")));
    Plan plan = plan(files, "Made up, for now.");
    Scenario scenario =
        Run.reopen(Analyses.installed(), files, JsonBinder.read(JsonBinder.file(plan), Plan.class))
            .scenario(0);
    var partials = new MemoryStore();
    scenario.slices().forEach(slice -> scenario.evaluate(slice, partials));
    assertThat(scenario.reduce(partials, new MemoryStore(), Workers.ONE, Instant.EPOCH).note())
        .isEqualTo("Made up, for now.");
    assertThat(plan(files, "Real.").id()).isNotEqualTo(plan.id());
  }

  @Test
  void aNoteThatIsNotTextIsRefused() throws IOException {
    Path in =
        Folders.write(
            Folders.small(scratch.resolve("in")),
            "catchlimit.yaml",
            "scenarios: [{name: a, note: [1, 2]}]");
    Cli.run(in, scratch.resolve("out")).isRefused("a scenario's note");
  }

  private static Plan plan(Store files, String note) {
    return new Run(
            Analyses.installed(),
            new InputFolder(files),
            "stock",
            SettingsFile.fromAssignments(
                List.of("outputs=advice", "scenarios=[{name: a, note: '" + note + "'}]")))
        .plan();
  }

  private List<String> notes(Path in, String name) throws IOException {
    Path out = Cli.tables(in, scratch.resolve(name), "outputs=advice", "years=2018");
    List<String> notes = new ArrayList<>();
    for (ListedScenario scenario : Folders.manifest(out).scenarios()) {
      notes.add(Folders.manifest(out.resolve(requireNonNull(scenario.folder()))).note());
    }
    return notes;
  }
}
