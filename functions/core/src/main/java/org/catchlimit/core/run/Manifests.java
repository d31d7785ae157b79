package org.catchlimit.core.run;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.store.Store;
import org.catchlimit.core.text.Json;

/** The parts that the manifests of runs, batches and comparisons share. */
final class Manifests {
  private Manifests() {}

  static Json start(String id, String analysis, Instant started) {
    return new Json()
        .with("program", "catchlimit")
        .with("formatVersion", Manifest.FORMAT_VERSION)
        .with("version", Version.CURRENT)
        .with("id", id)
        .with("analysis", analysis)
        .with("started", time(started))
        .with("finished", time(Instant.now()));
  }

  static Manifest write(Json json, Store out) throws IOException {
    byte[] bytes = json.toBytes();
    out.write(Manifest.NAME, bytes);
    return new Manifest(Json.parse(bytes));
  }

  private static String time(Instant instant) {
    return instant.truncatedTo(ChronoUnit.SECONDS).toString();
  }
}
