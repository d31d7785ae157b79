package org.catchlimit.core.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** A store in memory, for archives, embedded examples and small partials. */
public final class MemoryStore implements Store {
  private final NavigableMap<String, byte[]> files = new ConcurrentSkipListMap<>();

  @Override
  public Optional<InputStream> open(String key) {
    return Optional.ofNullable(files.get(Keys.checked(key))).map(ByteArrayInputStream::new);
  }

  @Override
  public void write(String key, Content content) throws IOException {
    var bytes = new ByteArrayOutputStream();
    content.writeTo(bytes);
    files.put(Keys.checked(key), bytes.toByteArray());
  }

  @Override
  public List<Entry> list(String folder) {
    String prefix = folder.isEmpty() ? "" : folder + "/";
    Map<String, Entry> entries = new TreeMap<>();
    files
        .subMap(prefix, prefix + Character.MAX_VALUE)
        .forEach(
            (key, bytes) -> {
              int slash = key.indexOf('/', prefix.length());
              String name = key.substring(prefix.length(), slash < 0 ? key.length() : slash);
              entries.putIfAbsent(name, new Entry(name, slash < 0 ? bytes.length : 0, slash >= 0));
            });
    return List.copyOf(entries.values());
  }
}
