package org.catchlimit.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.settings.Kind;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.store.MemoryStore;
import org.catchlimit.report.content.DataTable;
import org.junit.jupiter.api.Test;

class DifferencesTest {
  private static final List<Setting<?>> SETTINGS =
      List.of(
          Setting.of("weeks", Kind.integer(1, 52), 25),
          new Setting<>("batchSize", Kind.integer(1, 9), 1, false));

  @Test
  void settingsThatChangeNoNumberAreLeftOut() throws IOException {
    List<Member> members = List.of(run("a", 25, 1, "report"), run("b", 30, 2, "tables"));
    var table = (DataTable) Differences.fromFirst(members, SETTINGS).get(0);
    assertThat(table.rows())
        .map(row -> row.stream().map(DataTable.Entry::shown).toList())
        .containsExactly(List.of("b", "weeks", "25", "30"));
  }

  private static Member run(String name, int weeks, int batchSize, String output)
      throws IOException {
    String manifest =
        """
        {"program": "catchlimit", "formatVersion": 1, "version": "1", "id": "1", "analysis": "any",
         "started": "2026-01-01T00:00:00Z", "finished": "2026-01-01T00:00:00Z",
         "summary": [], "warnings": [], "inputs": {}, "outputs": {},
         "settings": {"weeks": %d, "batchSize": %d, "outputs": ["%s"]}}
        """
            .formatted(weeks, batchSize, output);
    var results = new MemoryStore();
    results.write(Manifest.NAME, out -> out.write(manifest.getBytes(UTF_8)));
    return new Member(name, null, results, null);
  }
}
