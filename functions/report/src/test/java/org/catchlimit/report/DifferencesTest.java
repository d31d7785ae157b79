package org.catchlimit.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.settings.Kind;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.store.MemoryStore;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.junit.jupiter.api.Test;

class DifferencesTest {
  private static final List<Setting<?>> SETTINGS =
      List.of(
          Setting.of("weeks", Kind.integer(1, 52), 25),
          new Setting<>("batchSize", Kind.integer(1, 9), 1, false));

  @Test
  void settingsComeFirstInWordsAndThoseThatChangeNoNumberAreLeftOut() throws IOException {
    List<Member> members =
        List.of(
            run(
                "a",
                "",
                "{'weeks': 25, 'batchSize': 1, 'outputs': ['report'], 'note': 'x'}",
                "{'in.csv': 'aaaaaaaaaa', 'old.csv': 'cccccccccc'}"),
            run(
                "b",
                "",
                "{'weeks': 30, 'batchSize': 2, 'outputs': ['tables'], 'kept': [2025, 1000000]}",
                "{'in.csv': 'bbbbbbbbbb'}"));
    List<Block> blocks =
        Differences.fromFirst(members, SETTINGS, Map.of("weeks", "Season", "kept", "Ends"));
    assertThat(((DataTable) blocks.get(0)).rows())
        .map(row -> row.stream().map(DataTable.Entry::shown).toList())
        .containsExactly(
            List.of("b", "Season", "25", "30", "weeks"),
            List.of("b", "Ends", "not set", "2025 and 1,000,000", "kept"));
    assertThat(blocks.get(1))
        .isEqualTo(
            new Block.Bullets(
                List.of("b has its own version of in.csv.", "b does not read old.csv.")));
  }

  @Test
  void aNoteNamesItsRunsUnlessAllHaveIt() throws IOException {
    Member real = run("real", "", "{}", "{}");
    Member one = run("one", "Made up.", "{}", "{}");
    Member other = run("other", "Made up.", "{}", "{}");
    assertThat(Differences.notes(List.of(real, one, other)))
        .containsExactly(new Block.Bullets(List.of("one and other: Made up.")));
    assertThat(Differences.notes(List.of(one, other)))
        .containsExactly(new Block.Paragraph("Made up."));
    assertThat(Differences.notes(List.of(real))).isEmpty();
  }

  /** The settings and the inputs are JSON, with single quotes. */
  private static Member run(String name, String note, String settings, String inputs)
      throws IOException {
    String manifest =
        """
        {"program": "catchlimit", "formatVersion": 1, "version": "1", "id": "1", "analysis": "any",
         "started": "2026-01-01T00:00:00Z", "finished": "2026-01-01T00:00:00Z",
         "note": "%s", "settings": %s, "inputs": %s}
        """
            .formatted(note, settings, inputs)
            .replace('\'', '"');
    var results = new MemoryStore();
    results.write(Manifest.NAME, out -> out.write(manifest.getBytes(UTF_8)));
    return new Member(name, null, results, null);
  }
}
