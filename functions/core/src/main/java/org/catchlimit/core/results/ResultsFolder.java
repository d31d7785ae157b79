package org.catchlimit.core.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.problem.RunFailure;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.store.Store;

/**
 * A results folder on disk. New results are drafted in a hidden folder inside it, and replace the
 * old ones only when they are complete.
 */
public final class ResultsFolder implements AutoCloseable {
  private static final String WORK = ".catchlimit-work";

  private final Path root;
  private final Path work;
  private final List<Path> created = new ArrayList<>();
  private final FileChannel lock;
  private final Swap swap;
  private boolean closed;

  /** Takes the folder for this run, and first undoes what a killed run left half done. */
  public ResultsFolder(Path root) throws IOException {
    this.root = root;
    work = root.resolve(WORK);
    swap = new Swap(root, work);
    for (Path folder = root.toAbsolutePath();
        folder != null && !Files.exists(folder);
        folder = folder.getParent()) {
      created.add(folder);
    }
    Files.createDirectories(work);
    lock =
        FileChannel.open(work.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (!tryLock()) {
        throw new RunFailure(
            "Another catchlimit run is writing to "
                + root
                + ". Wait for it, or give another --out.");
      }
      swap.recover();
      clearWork();
    } catch (IOException | RuntimeException fault) {
      lock.close();
      throw fault;
    }
  }

  /** Where the new results are written. */
  public Store draft() {
    return new FolderStore(swap.draft());
  }

  /**
   * What happened to the earlier results.
   *
   * @param superseded the folder that now holds files that were in the way or out of date, if any
   * @param others the earlier results, if they were of other inputs and so were kept whole
   * @param stillOpen new files of which a spreadsheet program still shows the old one
   */
  public record Published(
      Optional<Path> superseded, Optional<Manifest> others, List<String> stillOpen) {}

  /**
   * Puts the draft in place.
   *
   * @param source where the inputs are, if this folder was named after them; "" if the user chose
   *     it
   */
  public synchronized Published publish(String source) throws IOException {
    if (closed) {
      throw new RunFailure("The run was stopped.");
    }
    Manifest drafted = Manifest.read(draft()).orElseThrow();
    Manifest fresh = source.isEmpty() ? drafted : drafted.rewriteWithSource(source, draft());
    Optional<Manifest> others =
        Manifest.read(new FolderStore(root)).filter(earlier -> isOfOtherInputs(earlier, fresh));
    Optional<Path> superseded = swap.run(others.isPresent());
    return new Published(
        superseded,
        others,
        fresh.outputs().keySet().stream()
            .filter(key -> key.endsWith(".xlsx") || key.endsWith(".csv"))
            .filter(swap::isOpenInSpreadsheet)
            .toList());
  }

  /**
   * A rerun of edited inputs replaces its results. Another stock's, under the same name, does not.
   */
  private static boolean isOfOtherInputs(Manifest earlier, Manifest fresh) {
    boolean sameFiles =
        earlier.inputs().equals(fresh.inputs()) && earlier.compared().equals(fresh.compared());
    return !sameFiles && !fresh.source().isEmpty() && !earlier.source().equals(fresh.source());
  }

  /** Clears the work away. A shutdown hook may call this; it then waits for a publish under way. */
  @Override
  public synchronized void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try (lock) {
      swap.recover();
      clearWork();
    }
    Files.deleteIfExists(work.resolve("lock"));
    Swap.deleteIfEmpty(work);
    for (Path folder : created) {
      Swap.deleteIfEmpty(folder);
    }
  }

  /** Room on the same disk for what a run needs on the way. It is cleared when the run ends. */
  public Store scratch(String name) {
    return new FolderStore(work.resolve(name));
  }

  public void dropScratch(String name) throws IOException {
    Swap.deleteTree(work.resolve(name));
  }

  private boolean tryLock() {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException held) {
      return false;
    } catch (IOException unsupported) {
      // Some network drives have no locks.
      return true;
    }
  }

  private void clearWork() throws IOException {
    for (Store.Entry entry : new FolderStore(root).list(WORK)) {
      if (!entry.name().equals("lock")) {
        Swap.deleteTree(work.resolve(entry.name()));
      }
    }
  }
}
