package org.catchlimit.escapement.model;

/** The four things that a realization picks a level of. */
public enum Unknown {
  Q("q"),
  V("v"),
  M("M"),
  SURVEY("survey");

  private final String symbol;

  Unknown(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }
}
