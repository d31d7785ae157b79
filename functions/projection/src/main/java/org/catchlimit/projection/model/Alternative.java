package org.catchlimit.projection.model;

/** The seven harvest alternatives, in the order of their numbers. */
public enum Alternative {
  MAX_ABC(1),
  AUTHOR(2),
  THIRD(3),
  FOURTH(4),
  NO_FISHING(5),
  OVERFISHED_TEST(6),
  APPROACHING_TEST(7);

  private final int number;

  Alternative(int number) {
    this.number = number;
  }

  public static Alternative numbered(int number) {
    return values()[number - 1];
  }

  public int number() {
    return number;
  }

  boolean testsStatus() {
    return this == OVERFISHED_TEST || this == APPROACHING_TEST;
  }
}
