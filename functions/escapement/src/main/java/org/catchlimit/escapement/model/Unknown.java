package org.catchlimit.escapement.model;

/** The four things that a realization picks a level of. */
public enum Unknown {
  Q("q", "catchability q"),
  V("v", "availability v"),
  M("M", "weekly natural mortality M"),
  SURVEY("survey", "survey error");

  private final String key;
  private final String label;

  Unknown(String key, String label) {
    this.key = key;
    this.label = label;
  }

  /** Its name in settings and tables. */
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }
}
