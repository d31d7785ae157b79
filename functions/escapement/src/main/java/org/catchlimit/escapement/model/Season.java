package org.catchlimit.escapement.model;

/** A usable year: its catch and its fall survey in tonnes, and the survey's CV in percent. */
public record Season(int year, double catchTonnes, double surveyTonnes, double cvPercent) {
  public Season {
    if (!(catchTonnes >= 0 && surveyTonnes > 0 && cvPercent >= 0)) {
      throw new IllegalArgumentException(
          "bad catch, survey or CV in "
              + year
              + ": "
              + catchTonnes
              + ", "
              + surveyTonnes
              + ", "
              + cvPercent);
    }
  }
}
