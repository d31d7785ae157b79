package org.catchlimit.core.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.catchlimit.core.problem.RunFailure;
import org.catchlimit.core.store.Store;
import org.jspecify.annotations.Nullable;

/**
 * One of the runs being compared. Its manifest is read on demand, so a batch need not fit in
 * memory.
 *
 * @param folder where its results are, from the comparison's folder; null if they are elsewhere
 * @param failure why it has no results; null if it has
 */
public record Member(
    String name, @Nullable String folder, Store results, @Nullable String failure) {
  public boolean finished() {
    return failure == null;
  }

  public Manifest manifest() {
    try {
      return Manifest.read(results)
          .orElseThrow(
              () -> new RunFailure(name + ": its " + Manifest.NAME + " is missing or damaged."));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
