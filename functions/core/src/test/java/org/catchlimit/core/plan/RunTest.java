package org.catchlimit.core.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.catchlimit.core.contract.Analysis;
import org.catchlimit.core.contract.Example;
import org.catchlimit.core.contract.Job;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.contract.Outcome;
import org.catchlimit.core.contract.Partials;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.contract.Slice;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.json.JsonBinder;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.settings.SettingsFile;
import org.catchlimit.core.store.MemoryStore;
import org.catchlimit.core.table.Tables;
import org.junit.jupiter.api.Test;

class RunTest {
  /** An analysis without inputs or work, which counts how often it is prepared. */
  private static final class Counting implements Analysis, Job {
    private int prepared;

    @Override
    public Job prepare(Tables tables, Settings settings, Problems problems) {
      prepared++;
      return this;
    }

    @Override
    public String name() {
      return "counting";
    }

    @Override
    public Match match(Tables tables) {
      return Match.CERTAIN;
    }

    @Override
    public String needs() {
      return "nothing";
    }

    @Override
    public List<Setting<?>> settings() {
      return List.of();
    }

    @Override
    public List<Example> examples() {
      return List.of();
    }

    @Override
    public List<String> compare(List<Member> members, Results results) {
      throw new UnsupportedOperationException();
    }

    @Override
    public List<String> describe(Problems problems) {
      return List.of();
    }

    @Override
    public List<Slice> slices() {
      return List.of();
    }

    @Override
    public Outcome reduce(Partials partials, Results results) {
      throw new UnsupportedOperationException();
    }
  }

  private final Counting analysis = new Counting();

  private Run open(String... settings) throws IOException {
    return new Run(
        new Analyses(List.of(analysis)),
        new InputFolder(new MemoryStore()),
        "squid",
        SettingsFile.fromAssignments(List.of(settings)));
  }

  @Test
  void aPlannedScenarioIsHandedOverOnceWithoutBeingPreparedAgain() throws IOException {
    Run run = open();
    Plan plan = run.plan();
    assertThat(run.scenario(0).id()).isEqualTo(plan.id());
    assertThat(analysis.prepared).isEqualTo(1);
    assertThat(run.scenario(0).id()).isEqualTo(plan.id());
    assertThat(analysis.prepared).isEqualTo(2);
  }

  @Test
  void aLargeBatchKeepsOnlyItsFirstScenarios() throws IOException {
    Run run = open("sweep.stock=" + IntStream.range(0, 100).boxed().toList());
    Plan plan = run.plan();
    for (int index = 0; index < 100; index++) {
      assertThat(run.scenario(index).id()).isEqualTo(plan.scenarios().get(index).id());
    }
    assertThat(analysis.prepared).isEqualTo(100 + (100 - 32));
  }

  @Test
  void aStoredPlanReopensTheSameScenarios() throws IOException {
    Plan plan = open("sweep.stock=[a, b]", "outputs=tables").plan();
    Plan stored = JsonBinder.read(JsonBinder.file(plan), Plan.class);
    assertThat(stored).isEqualTo(plan);
    Run again = Run.reopen(new Analyses(List.of(analysis)), new MemoryStore(), stored);
    assertThat(again.scenario(1).id()).isEqualTo(plan.scenarios().get(1).id());
  }
}
