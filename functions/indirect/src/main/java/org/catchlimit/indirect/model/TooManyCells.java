package org.catchlimit.indirect.model;

/** The towing covers more cells than memory is planned for. Each season's cells count apart. */
public final class TooManyCells extends RuntimeException {
  public static final int MOST = 400_000;

  private static final long serialVersionUID = 1;

  TooManyCells() {}
}
