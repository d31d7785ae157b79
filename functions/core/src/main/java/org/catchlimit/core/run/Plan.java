package org.catchlimit.core.run;

import java.util.List;
import java.util.Map;
import org.catchlimit.core.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * What a run consists of. With a snapshot of the inputs, it lets any machine do any step.
 *
 * @param inputs the SHA-256 of each file that was read
 * @param overrides the settings given beside the folder's own
 */
public record Plan(
    String id,
    String version,
    String name,
    String analysis,
    String stock,
    Map<String, String> inputs,
    Json overrides,
    List<Entry> scenarios) {
  /**
   * One scenario.
   *
   * @param folder where its results go, within the run's; "" for a plain run
   * @param failure why its input was refused; null if it was not
   */
  public record Entry(
      String name,
      String folder,
      String id,
      int slices,
      long memoryBytes,
      @Nullable String failure) {
    private static final long SMALL_BYTES = 30_000_000;
    private static final int FEW_SLICES = 100;

    /** Whether it is small enough that one of many may be left to a single thread or function. */
    public boolean isSmall() {
      return memoryBytes < SMALL_BYTES && slices <= FEW_SLICES;
    }
  }

  public boolean isBatch() {
    return !scenarios.get(0).name().isEmpty();
  }

  public long slices() {
    return scenarios.stream().mapToLong(Entry::slices).sum();
  }

  public Json toJson() {
    return new Json()
        .with("formatVersion", 1)
        .with("id", id)
        .with("version", version)
        .with("name", name)
        .with("analysis", analysis)
        .with("stock", stock)
        .with("inputs", inputs)
        .with("overrides", overrides)
        .with(
            "scenarios",
            scenarios.stream()
                .map(
                    entry ->
                        new Json()
                            .with("name", entry.name)
                            .with("folder", entry.folder)
                            .with("id", entry.id)
                            .with("slices", entry.slices)
                            .with("memoryBytes", entry.memoryBytes)
                            .with("failure", entry.failure))
                .toList());
  }

  public static Plan of(Json json) {
    return new Plan(
        json.text("id"),
        json.text("version"),
        json.text("name"),
        json.text("analysis"),
        json.text("stock"),
        json.textMap("inputs"),
        json.object("overrides"),
        json.objects("scenarios").stream()
            .map(
                entry ->
                    new Entry(
                        entry.text("name"),
                        entry.text("folder"),
                        entry.text("id"),
                        entry.integer("slices"),
                        (long) entry.number("memoryBytes"),
                        entry.has("failure") ? entry.text("failure") : null))
            .toList());
  }
}
