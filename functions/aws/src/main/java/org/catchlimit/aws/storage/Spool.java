package org.catchlimit.aws.storage;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.sync.RequestBody;

/** Holds a file until its length is known: in memory while it is small, and then on disk. */
final class Spool extends OutputStream {
  private static final int MOST_IN_MEMORY = 20_000_000;

  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private OutputStream out = memory;
  private @Nullable Path file;

  @Override
  public void write(int value) throws IOException {
    out.write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (file == null && memory.size() + (long) length > MOST_IN_MEMORY) {
      file = Files.createTempFile("catchlimit", ".spool");
      out = new BufferedOutputStream(Files.newOutputStream(file));
      memory.writeTo(out);
    }
    out.write(bytes, offset, length);
  }

  RequestBody body() throws IOException {
    out.flush();
    return file == null ? RequestBody.fromBytes(memory.toByteArray()) : RequestBody.fromFile(file);
  }

  @Override
  public void close() throws IOException {
    try {
      out.close();
    } finally {
      if (file != null) {
        Files.delete(file);
      }
    }
  }
}
