package org.catchlimit.core.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.contract.ManifestBuilder;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.store.Sha256;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsFolderTest {
  @TempDir Path root;

  private static void draft(ResultsFolder folder, String content, String... files)
      throws IOException {
    Map<String, String> outputs = new TreeMap<>();
    for (String file : files) {
      folder.draft().write(file, content.getBytes(UTF_8));
      outputs.put(file, Sha256.of(content.getBytes(UTF_8)));
    }
    new ManifestBuilder(content, "test", Instant.EPOCH).outputs(outputs).writeTo(folder.draft());
  }

  @BeforeEach
  void publishEarlierResults() throws IOException {
    try (var folder = new ResultsFolder(root)) {
      draft(folder, "old", "a.csv", "b.csv");
      assertThat(folder.publish("").superseded()).isEmpty();
    }
  }

  private void assertEarlierResultsAreWhole() throws IOException {
    assertThat(Manifest.read(new FolderStore(root)).orElseThrow().id()).isEqualTo("old");
    assertThat(List.of(root.resolve("a.csv"), root.resolve("b.csv")))
        .allSatisfy(file -> assertThat(file).hasContent("old"));
  }

  @Test
  void aSwapThatFailsHalfwayIsUndone() throws IOException {
    Files.writeString(root.resolve("figures"), "a file where a folder is needed");
    try (var folder = new ResultsFolder(root)) {
      draft(folder, "new", "a.csv", "c.csv", "figures/1.png");
      assertThatThrownBy(() -> folder.publish("")).isInstanceOf(IOException.class);
    }
    assertEarlierResultsAreWhole();
    assertThat(root.toFile().list())
        .containsExactlyInAnyOrder("a.csv", "b.csv", "figures", "manifest.json");
  }

  @Test
  void theNextRunUndoesASwapThatWasKilled() throws IOException {
    // As after a kill: the old files have left, and one new file of two has arrived.
    Path work = root.resolve(".catchlimit-work");
    for (String key : List.of("replaced/manifest.json", "replaced/a.csv", "kept/b.csv")) {
      Files.createDirectories(work.resolve(key).getParent());
      Files.move(root.resolve(Path.of(key).getFileName()), work.resolve(key));
    }
    Files.writeString(root.resolve("a.csv"), "new");
    new FolderStore(work).write("new/manifest.json", new byte[0]);
    new FolderStore(work).write("new/c.csv", new byte[0]);
    Files.writeString(work.resolve("journal"), "a.csv\nc.csv\nmanifest.json");
    new ResultsFolder(root).close();
    assertEarlierResultsAreWhole();
    assertThat(root.toFile().list()).hasSize(3);
  }

  @Test
  void twoRunsDoNotShareAFolder() throws IOException {
    try (var first = new ResultsFolder(root)) {
      draft(first, "new", "a.csv");
      assertThatThrownBy(() -> new ResultsFolder(root))
          .hasMessageContaining("Another catchlimit run");
      first.publish("");
    }
    assertThat(root.resolve("a.csv")).hasContent("new");
  }
}
