package org.catchlimit.core.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Turns bytes into text: UTF-8, UTF-16 and UTF-32 with or without a mark, or else Windows-1252. */
public final class Encoding {
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final Charset GUESS = Charset.forName("windows-1252");

  private Encoding() {}

  public static String decode(byte[] bytes) {
    var text = new StringWriter();
    try (Reader reader = reader(new ByteArrayInputStream(bytes), bytes.length + 1)) {
      reader.transferTo(text);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return text.toString();
  }

  /** Whether nothing in the bytes tells their encoding, so that Windows-1252 is taken. */
  static boolean isGuessed(byte[] bytes) {
    return charset(bytes, true).equals(GUESS);
  }

  /** Tells the encoding from the stream's start, and drops byte-order marks. */
  public static Reader reader(InputStream stream) throws IOException {
    return reader(stream, SAMPLE_BYTES);
  }

  private static Reader reader(InputStream stream, int sampleBytes) throws IOException {
    byte[] sample = stream.readNBytes(sampleBytes);
    var reader =
        new BufferedReader(
            new InputStreamReader(
                new SequenceInputStream(new ByteArrayInputStream(sample), stream),
                charset(sample, sample.length < sampleBytes)));
    do {
      reader.mark(1);
    } while (reader.read() == '\uFEFF');
    reader.reset();
    return reader;
  }

  private static Charset charset(byte[] sample, boolean whole) {
    String start = HexFormat.of().formatHex(sample, 0, Math.min(4, sample.length));
    if (start.startsWith("fffe0000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("0000feff")) {
      return Charset.forName("UTF-32BE");
    }
    // Without a mark, UTF-16 shows as a zero in every other byte.
    if (start.matches("fffe.*|..00..00")) {
      return StandardCharsets.UTF_16LE;
    }
    if (start.matches("feff.*|00..00..")) {
      return StandardCharsets.UTF_16BE;
    }
    boolean utf8 =
        start.startsWith("efbbbf")
            || !UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), whole)
                .isError();
    return utf8 ? UTF_8 : GUESS;
  }
}
