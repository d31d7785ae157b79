package org.catchlimit.escapement.model;

/** Which biomass stays as it was when a quota takes the place of the observed catch. */
public enum Hold {
  /** Bend. The R script does this, so the starting stock grows with the quota. */
  FINAL,
  /** B0. The method's text describes this. */
  INITIAL
}
