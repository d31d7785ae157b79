package org.catchlimit.core.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.catchlimit.core.contract.Version;
import org.catchlimit.core.json.JsonBinder;
import org.catchlimit.core.store.Sha256;

/** A run's id: a hash of the program's version, and of all else that its results depend on. */
public final class RunId {
  private static final int LENGTH = 20;

  private RunId() {}

  /** The parts are hashed as JSON, so any map among them must have a fixed order. */
  public static String of(List<?> parts) {
    return Sha256.of((Version.CURRENT + JsonBinder.line(parts)).getBytes(UTF_8))
        .substring(0, LENGTH);
  }
}
