package org.catchlimit.report.chart;

import java.util.List;

/** Colours that colour-blind readers can tell apart: Okabe and Ito's set, and the viridis ramp. */
public final class Colors {
  public static final int INK = 0x222222;
  public static final int GREY = 0x777777;
  public static final int BLUE = 0x0072B2;
  public static final int RED = 0xD55E00;
  public static final int GREEN = 0x009E73;
  public static final int ORANGE = 0xE69F00;
  public static final int PURPLE = 0xCC79A7;
  public static final int SKY = 0x56B4E9;
  public static final int WHITE = 0xFFFFFF;

  private static final List<Integer> SET = List.of(BLUE, RED, GREEN, ORANGE, PURPLE, SKY, INK);
  private static final List<Integer> RAMP =
      List.of(
          0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725);

  private Colors() {}

  /** The colour of one of several series that have no order. */
  public static int nth(int index) {
    return SET.get(index % SET.size());
  }

  /** From dark purple at 0 to yellow at 1. */
  public static int ramp(double share) {
    double position = Math.max(0, Math.min(1, share)) * (RAMP.size() - 1);
    int low = Math.min(RAMP.size() - 2, (int) position);
    return mix(RAMP.get(low), RAMP.get(low + 1), position - low);
  }

  /** A colour at some strength on white paper. */
  public static int tint(int color, double strength) {
    return mix(WHITE, color, strength);
  }

  /** A colour made dark enough for small text. */
  static int shade(int color) {
    return mix(color, 0, 0.2);
  }

  private static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          (int) Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share)
              << shift;
    }
    return mixed;
  }
}
