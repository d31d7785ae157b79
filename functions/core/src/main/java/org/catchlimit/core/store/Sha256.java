package org.catchlimit.core.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 in hexadecimal, as sha256sum prints it. */
public final class Sha256 {
  private Sha256() {}

  public static String of(byte[] bytes) {
    return hex(start().digest(bytes));
  }

  /** Reads the stream to its end, and closes it. */
  public static String of(InputStream stream) throws IOException {
    try (stream) {
      return copying(stream::transferTo, OutputStream.nullOutputStream());
    }
  }

  /** Writes content to a stream, and gives the hash of what went by. */
  public static String copying(Store.Content content, OutputStream out) throws IOException {
    MessageDigest digest = start();
    content.writeTo(new DigestOutputStream(out, digest));
    return hex(digest.digest());
  }

  private static String hex(byte[] digest) {
    return HexFormat.of().formatHex(digest);
  }

  private static MessageDigest start() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException fault) {
      throw new IllegalStateException(fault);
    }
  }
}
