package org.catchlimit.core.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.problem.RunFailure;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.store.Sha256;
import org.catchlimit.core.store.Store;

/**
 * Exchanges a folder's results for drafted ones by renames that can be undone.
 *
 * <p>The old manifest leaves first and the new one arrives last, so a mixture is never marked
 * complete. An old file is dropped only if it is as catchlimit wrote it and a new one takes its
 * name. Others that are in the way, or would pass for part of the new run, go to superseded/.
 */
record Swap(Path root, Path work) {
  Path draft() {
    return work.resolve("new");
  }

  private Path replaced() {
    return work.resolve("replaced");
  }

  private Path kept() {
    return work.resolve("kept");
  }

  private Path journal() {
    return work.resolve("journal");
  }

  /** The old files are all kept if they are results of something else. */
  Optional<Path> run(boolean keepAll) throws IOException {
    Store old = new FolderStore(root);
    Store fresh = new FolderStore(draft());
    List<String> arriving = Manifest.read(fresh).orElseThrow().files();
    Optional<Manifest> earlier = Manifest.read(old);
    Map<String, String> hashes = earlier.map(Manifest::outputs).orElse(Map.of());
    Set<String> written = new LinkedHashSet<>(earlier.map(Manifest::files).orElse(List.of()));

    Set<String> leaving = new LinkedHashSet<>(List.of(Manifest.NAME));
    leaving.addAll(written);
    leaving.addAll(arriving);
    Set<String> names = Set.copyOf(arriving);
    Map<String, Path> moves = new LinkedHashMap<>();
    for (String key : leaving) {
      Path file = root.resolve(key);
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        boolean ours =
            !keepAll
                && names.contains(key)
                && written.contains(key)
                && Files.isRegularFile(file)
                && (!hashes.containsKey(key)
                    || Sha256.of(Files.newInputStream(file)).equals(hashes.get(key)));
        moves.put(key, ours ? replaced() : kept());
      }
    }
    new FolderStore(work).write("journal", String.join("\n", arriving).getBytes(UTF_8));
    try {
      for (Map.Entry<String, Path> move : moves.entrySet()) {
        moveAway(move.getKey(), move.getValue());
      }
      for (String key : arriving) {
        move(draft(), root, key);
      }
    } catch (IOException | RunFailure fault) {
      recover();
      throw fault;
    }
    for (String key : moves.keySet()) {
      if (!names.contains(key)) {
        deleteEmptyFolders(key);
      }
    }
    return finish();
  }

  private void moveAway(String key, Path to) throws IOException {
    try {
      move(root, to, key);
    } catch (IOException fault) {
      if (RunFailure.isHeldOpen(fault) || isOpenInSpreadsheet(key)) {
        throw new RunFailure(
            RunFailure.closeIt(key) + " The results in " + root + " are unchanged.", fault);
      }
      throw fault;
    }
  }

  /** Whether the lock file of Excel or LibreOffice lies beside a file. */
  boolean isOpenInSpreadsheet(String key) {
    Path file = root.resolve(key);
    return Files.exists(file.resolveSibling("~$" + file.getFileName()))
        || Files.exists(file.resolveSibling(".~lock." + file.getFileName() + "#"));
  }

  /** Ends a swap that was cut short: back to the old results, unless the new ones were all in. */
  void recover() throws IOException {
    if (!Files.exists(journal())) {
      return;
    }
    if (Files.exists(draft().resolve(Manifest.NAME))) {
      for (String key : Files.readAllLines(journal())) {
        if (!Files.exists(draft().resolve(key)) && Files.exists(root.resolve(key))) {
          move(root, draft(), key);
          deleteEmptyFolders(key);
        }
      }
      restore(kept());
      restore(replaced());
    }
    finish();
  }

  private void restore(Path from) throws IOException {
    if (!Files.exists(from)) {
      return;
    }
    List<String> keys;
    try (Stream<Path> paths = Files.walk(from)) {
      keys =
          paths
              .filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
              .map(path -> from.relativize(path).toString())
              .sorted(Comparator.comparing(Manifest.NAME::equals))
              .toList();
    }
    for (String key : keys) {
      move(from, root, key);
    }
    deleteTree(from);
  }

  private Optional<Path> finish() throws IOException {
    Optional<Path> superseded = Optional.empty();
    if (Files.exists(kept())) {
      Path parent = Files.createDirectories(root.resolve("superseded"));
      Path free =
          IntStream.iterate(1, n -> n + 1)
              .mapToObj(n -> parent.resolve(String.valueOf(n)))
              .filter(path -> !Files.exists(path))
              .findFirst()
              .orElseThrow();
      superseded = Optional.of(Files.move(kept(), free));
    }
    Files.delete(journal());
    return superseded;
  }

  private void deleteEmptyFolders(String key) throws IOException {
    for (Path folder = root.resolve(key).getParent();
        folder != null && !folder.equals(root);
        folder = folder.getParent()) {
      deleteIfEmpty(folder);
    }
  }

  private static void move(Path from, Path to, String key) throws IOException {
    Path target = to.resolve(key);
    Path folder = requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Files.move(from.resolve(key), target);
  }

  static void deleteIfEmpty(Path folder) throws IOException {
    String[] names = folder.toFile().list();
    if (names != null && names.length == 0 && !Files.isSymbolicLink(folder)) {
      Files.delete(folder);
    }
  }

  static void deleteTree(Path top) throws IOException {
    if (Files.exists(top, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(top)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(path);
        }
      }
    }
  }
}
