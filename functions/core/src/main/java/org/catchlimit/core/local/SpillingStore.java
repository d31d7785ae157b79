package org.catchlimit.core.local;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.catchlimit.core.store.MemoryStore;
import org.catchlimit.core.store.Store;

/**
 * Partials that are each written once: in memory while they are few and small, and then on disk.
 */
final class SpillingStore implements Store {
  private static final long MOST_HELD_BYTES = 16_000_000;

  private final Store memory = new MemoryStore();
  private final Store disk;
  private final AtomicLong written = new AtomicLong();

  SpillingStore(Store disk) {
    this.disk = disk;
  }

  @Override
  public Optional<InputStream> open(String key) throws IOException {
    Optional<InputStream> held = memory.open(key);
    return held.isPresent() ? held : disk.open(key);
  }

  @Override
  public void write(String key, byte[] bytes) throws IOException {
    (written.addAndGet(bytes.length) > MOST_HELD_BYTES ? disk : memory).write(key, bytes);
  }

  @Override
  public void write(String key, Content content) throws IOException {
    disk.write(key, content);
  }

  @Override
  public List<Entry> list(String folder) throws IOException {
    return Stream.concat(memory.list(folder).stream(), disk.list(folder).stream())
        .sorted(Comparator.comparing(Entry::name))
        .toList();
  }
}
