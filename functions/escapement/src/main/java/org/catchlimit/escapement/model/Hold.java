package org.catchlimit.escapement.model;

/** Which biomass stays as it was when a quota takes the place of the observed catch. */
public enum Hold {
  /** Bend. The R script does this, so the starting stock grows with the quota. */
  FINAL("End biomass held"),
  /** B0. The method's text describes this. */
  INITIAL("Start biomass held");

  private final String label;

  Hold(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
