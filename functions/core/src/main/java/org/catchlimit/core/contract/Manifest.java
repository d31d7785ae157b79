package org.catchlimit.core.contract;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchlimit.core.json.JsonBinder;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.store.Keys;
import org.catchlimit.core.store.Store;
import org.catchlimit.core.text.Json;

/** manifest.json, which is written last and marks a run complete. */
public record Manifest(Json json) {
  public static final String NAME = "manifest.json";
  public static final int FORMAT_VERSION = 1;

  /** The manifest of a results folder; nothing if it has none that catchlimit wrote. */
  public static Optional<Manifest> read(Store results) throws IOException {
    Optional<byte[]> bytes = results.read(NAME);
    if (bytes.isEmpty()) {
      return Optional.empty();
    }
    Json json;
    try {
      json = Json.parse(bytes.get());
    } catch (IOException notJson) {
      return Optional.empty();
    }
    if (!"catchlimit".equals(json.fields().get("program"))
        || !(json.fields().get("formatVersion") instanceof Integer version)) {
      return Optional.empty();
    }
    if (version > FORMAT_VERSION) {
      throw new InvalidInput(
          NAME
              + ": these results have format "
              + version
              + ", from a newer catchlimit. Update the program, or use another folder.");
    }
    return Optional.of(new Manifest(json));
  }

  public String id() {
    return json.text("id");
  }

  public String analysis() {
    return json.text("analysis");
  }

  public String stock() {
    return settings().text("stock", "");
  }

  /** Where the inputs were, if that chose the results' folder; "" if not. */
  public String source() {
    return json.text("source", "");
  }

  public Json settings() {
    return json.object("settings");
  }

  public List<String> summary() {
    return json.texts("summary");
  }

  public List<String> warnings() {
    return json.texts("warnings");
  }

  public Map<String, String> inputs() {
    return json.textMap("inputs");
  }

  /** The SHA-256 of each file but manifests; for a batch, of its scenarios' files too. */
  public Map<String, String> outputs() {
    return json.textMap("outputs");
  }

  public Json details() {
    return json.object("details");
  }

  /** The record that the analysis gave in its {@link Outcome}; see {@link JsonBinder}. */
  public <T extends Record> T details(Class<T> type) {
    return JsonBinder.convert(details(), type);
  }

  public String version() {
    return json.text("version");
  }

  public boolean isBatch() {
    return json.has("scenarios");
  }

  /** The scenarios of a batch that failed, each with "name", "message" and "badInput". */
  public List<Json> failures() {
    return json.objects("scenarios").stream().filter(scenario -> scenario.has("message")).toList();
  }

  /** Every file of the run, in the order in which they may be put in place: this one last. */
  public List<String> files() {
    Stream<String> inner =
        json.objects("scenarios").stream()
            .filter(scenario -> scenario.has("folder"))
            .map(scenario -> scenario.text("folder") + "/" + NAME);
    return Stream.of(outputs().keySet().stream(), inner, Stream.of(NAME))
        .flatMap(keys -> keys)
        .filter(Keys::staysInside)
        .toList();
  }
}
