package org.catchlimit.core.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** Files by key, with '/' between names: a folder, a prefix in S3, or memory. Thread-safe. */
public interface Store {
  /** A file or folder directly inside a folder. */
  record Entry(String name, long size, boolean folder) {}

  /** Produces a file's bytes. It must leave the stream open. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  Optional<InputStream> open(String key) throws IOException;

  /** Makes or replaces a file. A reader sees all of it or none of it. */
  void write(String key, Content content) throws IOException;

  /** What a folder holds, by name; nothing if it does not exist. The top folder is "". */
  List<Entry> list(String folder) throws IOException;

  default void write(String key, byte[] bytes) throws IOException {
    write(key, out -> out.write(bytes));
  }

  default Optional<byte[]> read(String key) throws IOException {
    Optional<InputStream> found = open(key);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = found.get()) {
      return Optional.of(in.readAllBytes());
    }
  }

  /** One folder of this store, as a store. */
  default Store under(String folder) {
    return folder.isEmpty() ? this : new SubStore(this, Keys.checked(folder) + "/");
  }
}
