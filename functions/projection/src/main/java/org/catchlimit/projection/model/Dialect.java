package org.catchlimit.projection.model;

/** The four generations of the original program's input files, oldest first. */
public enum Dialect {
  A,
  B,
  C,
  D;

  public boolean isAtLeast(Dialect other) {
    return compareTo(other) >= 0;
  }
}
