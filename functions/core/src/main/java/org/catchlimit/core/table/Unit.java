package org.catchlimit.core.table;

import java.util.regex.Pattern;

/** The unit of a column, and the ways in which a row of units may spell it. */
public enum Unit {
  ANY("any unit", ".*"),
  TONNES("tonnes", "m?t|(metric)?ton(ne)?s?|metrict"),
  MILLION_TONNES(
      "millions of tonnes", "(millions?(of)?|10\\^?6|1e6)(m?t|(metric)?ton(ne)?s?)|mm?t"),
  METRES("metres", "m|met(re|er)s?"),
  KNOTS("knots", "kn|kts?|knots?|nmi?/hr?");

  private final String words;
  private final Pattern spellings;

  Unit(String words, String spellings) {
    this.words = words;
    this.spellings = Pattern.compile(spellings);
  }

  String words() {
    return words;
  }

  boolean isSpelled(String text) {
    return spellings.matcher(Column.folded(text).replaceAll("^[(\\[]?(in)?|[)\\]]$", "")).matches();
  }
}
