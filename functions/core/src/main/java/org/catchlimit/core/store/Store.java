package org.catchlimit.core.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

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

  /** A folder's listing, for a store that has all its keys at hand. */
  static <T> List<Entry> entries(Map<String, T> files, String folder, ToLongFunction<T> size) {
    String prefix = folder.isEmpty() ? "" : folder + "/";
    Map<String, Entry> entries = new TreeMap<>();
    files.forEach(
        (key, file) -> {
          if (key.startsWith(prefix)) {
            int slash = key.indexOf('/', prefix.length());
            String name = key.substring(prefix.length(), slash < 0 ? key.length() : slash);
            entries.putIfAbsent(
                name, new Entry(name, slash < 0 ? size.applyAsLong(file) : 0, slash >= 0));
          }
        });
    return List.copyOf(entries.values());
  }

  /** One folder of this store, as a store. */
  default Store under(String folder) {
    return folder.isEmpty() ? this : new SubStore(this, Keys.checked(folder) + "/");
  }
}
