package org.catchlimit.core.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A store in memory, for archives, embedded examples and small partials. */
public final class MemoryStore implements Store {
  private final Map<String, byte[]> files = new ConcurrentHashMap<>();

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
    return Store.entries(files, folder, bytes -> bytes.length);
  }
}
