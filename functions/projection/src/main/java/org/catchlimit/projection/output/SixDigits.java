package org.catchlimit.projection.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.catchlimit.core.text.Decimals;

/**
 * Rows of text with numbers to six significant digits, as the original prints them. The detail
 * files have hundreds of millions, so the usual sizes are spelled here and not by Decimals.
 *
 * <p>A number takes 33 ns, against 630 with BigDecimal.
 */
final class SixDigits {
  private static final double[] TENS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final byte[] ZERO = {'0'};
  private static final int DIGITS = 6;
  private static final int LONGEST = 32;

  private final byte separator;
  private byte[] bytes;
  private int size;
  private boolean rowStarted;

  SixDigits(char separator, int capacity) {
    this.separator = (byte) separator;
    bytes = new byte[capacity];
  }

  /** For a .out file. */
  static SixDigits spaced() {
    return new SixDigits(' ', 1 << 12);
  }

  /** A whole row of words, whole numbers and measurements. */
  SixDigits row(Object... cells) {
    for (Object cell : cells) {
      if (cell instanceof Double number) {
        number(number);
      } else {
        cells(cell.toString().getBytes(UTF_8));
      }
    }
    return endRow();
  }

  /** Cells that are already text. */
  SixDigits cells(byte[] text) {
    return cells(text, 0, text.length);
  }

  /** Repeats the cells that another wrote since it had some size, with this one's separator. */
  void repeat(SixDigits other, int from) {
    int length = other.size - from - 1;
    cells(other.bytes, from + 1, length);
    for (int i = size - length; i < size; i++) {
      bytes[i] = bytes[i] == other.separator ? separator : bytes[i];
    }
  }

  private SixDigits cells(byte[] text, int from, int length) {
    startCell(length);
    System.arraycopy(text, from, bytes, size, length);
    size += length;
    return this;
  }

  SixDigits number(double value) {
    if (!(value >= 1e-9 && value < 1e15)) {
      double rounded =
          Double.isFinite(value) && value != 0
              ? new BigDecimal(value).round(new MathContext(DIGITS)).doubleValue()
              : value;
      return cells(value == 0 ? ZERO : Decimals.plain(rounded).getBytes(UTF_8));
    }
    // 1233 / 4096 is just under log10(2), so the guess is the exponent or one less.
    int exponent = (Math.getExponent(value) * 1233) >> 12;
    int digits = scaled(value, exponent);
    while (digits >= 1_000_000) {
      digits = scaled(value, ++exponent);
    }
    startCell(LONGEST);
    spell(digits, exponent);
    return this;
  }

  private static int scaled(double value, int exponent) {
    int shift = DIGITS - 1 - exponent;
    return (int) Math.rint(shift >= 0 ? value * TENS[shift] : value / TENS[-shift]);
  }

  /** Six digits, of which the first stands for 10 to the exponent. */
  private void spell(int digits, int exponent) {
    int beforePoint = exponent + 1;
    if (beforePoint <= 0) {
      bytes[size++] = '0';
      bytes[size++] = '.';
      zeros(-beforePoint);
    }
    boolean split = beforePoint > 0 && beforePoint < DIGITS;
    int start = size;
    size += split ? DIGITS + 1 : DIGITS;
    int at = size;
    for (int place = DIGITS, left = digits; place > 0; place--) {
      // left / 10, which would be a slow division until the JVM has warmed up.
      int next = (int) ((left * 0xCCCCCCCDL) >>> 35);
      bytes[(split && place <= beforePoint ? start + place : at) - 1] =
          (byte) ('0' + left - 10 * next);
      at--;
      left = next;
    }
    if (beforePoint >= DIGITS) {
      zeros(beforePoint - DIGITS);
      return;
    }
    if (split) {
      bytes[start + beforePoint] = '.';
    }
    while (bytes[size - 1] == '0') {
      size--;
    }
    if (bytes[size - 1] == '.') {
      size--;
    }
  }

  private void zeros(int count) {
    for (int i = 0; i < count; i++) {
      bytes[size++] = '0';
    }
  }

  SixDigits endRow() {
    reserve(1);
    bytes[size++] = '\n';
    rowStarted = false;
    return this;
  }

  int size() {
    return size;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
  }

  private void startCell(int length) {
    reserve(length + 1);
    if (rowStarted) {
      bytes[size++] = separator;
    }
    rowStarted = true;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
  }
}
