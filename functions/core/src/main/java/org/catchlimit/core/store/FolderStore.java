package org.catchlimit.core.store;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** A store in a folder on disk. */
public record FolderStore(Path root) implements Store {
  private static final AtomicLong WRITES = new AtomicLong();

  @Override
  public Optional<InputStream> open(String key) throws IOException {
    Path file = resolve(key);
    return Files.isRegularFile(file) ? Optional.of(Files.newInputStream(file)) : Optional.empty();
  }

  @Override
  public void write(String key, Content content) throws IOException {
    Path file = resolve(key);
    Path folder = requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft =
        folder.resolve(".draft-" + ProcessHandle.current().pid() + "-" + WRITES.incrementAndGet());
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException | RuntimeException fault) {
      Files.deleteIfExists(draft);
      throw fault;
    }
  }

  @Override
  public List<Entry> list(String folder) throws IOException {
    Path directory = folder.isEmpty() ? root : resolve(folder);
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.list(directory)) {
      return paths
          .map(Path::toFile)
          .map(file -> new Entry(file.getName(), file.length(), file.isDirectory()))
          .sorted(Comparator.comparing(Entry::name))
          .toList();
    }
  }

  private Path resolve(String key) {
    Path file = root.resolve(Keys.checked(key));
    // On Windows, "C:x" is a path of its own.
    if (!file.startsWith(root)) {
      throw new IllegalArgumentException("key leaves its store: " + key);
    }
    return file;
  }
}
