package org.catchlimit.core.contract;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.catchlimit.core.store.MemoryStore;
import org.catchlimit.core.store.Store;

/** A folder of data/ that is embedded in the jar. */
public record Example(String name, String description, List<String> files) {
  /** The example's files, in memory. */
  public Store load() throws IOException {
    var store = new MemoryStore();
    for (String file : files) {
      try (InputStream in = Example.class.getResourceAsStream("/examples/" + name + "/" + file)) {
        store.write(file, requireNonNull(in, file).readAllBytes());
      }
    }
    return store;
  }
}
