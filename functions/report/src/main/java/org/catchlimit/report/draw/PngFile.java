package org.catchlimit.report.draw;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.CRC32;

/**
 * Packs pixels as a PNG file. Each row is stored as its difference from the row above, which in a
 * chart is mostly runs of one value. So this deflates runs alone (RFC 1951, fixed codes): it is
 * several times quicker than zlib, and gives the same bytes on every machine.
 */
final class PngFile {
  private static final int PIXEL = 3;
  private static final int LONGEST_RUN = 258;
  private static final int END_OF_BLOCK = 256;
  private static final byte FILTER_UP = 2;

  private byte[] packed = new byte[1 << 16];
  private int size;
  private long pending;
  private int pendingBits;

  private PngFile() {}

  static byte[] encode(Raster raster, int dotsPerInch) {
    int perMetre = (int) Math.round(dotsPerInch / 0.0254);
    byte[] data = new PngFile().deflate(raster);
    ByteBuffer file = ByteBuffer.allocate(data.length + 78).putLong(0x89504E470D0A1A0AL);
    chunk(
        file,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(raster.width)
            .putInt(raster.height)
            .put((byte) 8)
            .put((byte) 2)
            .array());
    chunk(
        file,
        "pHYs",
        ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put((byte) 1).array());
    chunk(file, "IDAT", data);
    chunk(file, "IEND", new byte[0]);
    return file.array();
  }

  private static void chunk(ByteBuffer file, String type, byte[] data) {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    var crc = new CRC32();
    crc.update(name);
    crc.update(data);
    file.putInt(data.length).put(name).put(data).putInt((int) crc.getValue());
  }

  private byte[] deflate(Raster raster) {
    var checksum = new Adler32();
    // The zlib header, and then "last block, fixed codes".
    bits(0x0178, 16);
    bits(3, 3);
    byte[] row = new byte[1 + PIXEL * raster.width];
    for (int y = 0; y < raster.height; y++) {
      difference(raster.pixels, y, row);
      checksum.update(row);
      pack(row);
    }
    symbol(END_OF_BLOCK);
    bits(0, -pendingBits & 7);
    bits(Integer.toUnsignedLong(Integer.reverseBytes((int) checksum.getValue())), 32);
    return Arrays.copyOf(packed, size);
  }

  private static void difference(byte[] pixels, int y, byte[] row) {
    int length = row.length - 1;
    int start = y * length;
    Arrays.fill(row, (byte) 0);
    row[0] = FILTER_UP;
    if (y == 0) {
      System.arraycopy(pixels, 0, row, 1, length);
      return;
    }
    for (int at = 0; at < length; ) {
      int same =
          Arrays.mismatch(pixels, start + at, start + length, pixels, start - length + at, start);
      at = same < 0 ? length : at + same;
      for (int stop = Math.min(length, at + 24); at < stop; at++) {
        row[at + 1] = (byte) (pixels[start + at] - pixels[start - length + at]);
      }
    }
  }

  private void pack(byte[] row) {
    for (int at = 0; at < row.length; ) {
      int most = Math.min(LONGEST_RUN, row.length - at);
      int run =
          at < PIXEL || row[at] != row[at - PIXEL]
              ? 0
              : Arrays.mismatch(row, at, at + most, row, at - PIXEL, at - PIXEL + most);
      run = run < 0 ? most : run;
      if (run < 3) {
        symbol(row[at++] & 255);
      } else {
        repeat(run);
        at += run;
      }
    }
  }

  /** "Copy so many bytes from one pixel back." */
  private void repeat(int length) {
    int over = length - 3;
    int extraBits =
        length == LONGEST_RUN ? 0 : Math.max(0, 29 - Integer.numberOfLeadingZeros(over));
    symbol(length == LONGEST_RUN ? 285 : 257 + 4 * extraBits + (over >> extraBits));
    bits(over & ((1 << extraBits) - 1), extraBits);
    code(PIXEL - 1, 5);
  }

  private void symbol(int symbol) {
    if (symbol < 144) {
      code(0x30 + symbol, 8);
    } else if (symbol < 256) {
      code(0x190 + symbol - 144, 9);
    } else if (symbol < 280) {
      code(symbol - 256, 7);
    } else {
      code(0xC0 + symbol - 280, 8);
    }
  }

  private void code(int code, int length) {
    bits(Integer.reverse(code) >>> (32 - length), length);
  }

  private void bits(long value, int count) {
    pending |= value << pendingBits;
    for (pendingBits += count; pendingBits >= 8; pendingBits -= 8) {
      if (size == packed.length) {
        packed = Arrays.copyOf(packed, 2 * size);
      }
      packed[size++] = (byte) pending;
      pending >>>= 8;
    }
  }
}
