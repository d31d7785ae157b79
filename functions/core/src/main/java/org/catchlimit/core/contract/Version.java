package org.catchlimit.core.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The program's version, with a hash of its source: 0.1.0+1a2b3c4d5e6f. */
public final class Version {
  public static final String CURRENT = read();

  private Version() {}

  private static String read() {
    try (InputStream in = Version.class.getResourceAsStream("/org/catchlimit/core/version.txt")) {
      String[] parts = new String(requireNonNull(in).readAllBytes(), UTF_8).strip().split(" ", -1);
      return parts[0] + "+" + parts[1].substring(0, 12);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
