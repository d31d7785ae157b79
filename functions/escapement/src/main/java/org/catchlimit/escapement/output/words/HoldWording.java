package org.catchlimit.escapement.output.words;

import org.catchlimit.escapement.model.Hold;

/** The two ways of asking what a quota would have done, in plain words. */
public final class HoldWording {
  private HoldWording() {}

  public static Hold other(Hold hold) {
    return hold == Hold.FINAL ? Hold.INITIAL : Hold.FINAL;
  }

  /** Its plain name. */
  public static String sameStock(Hold hold) {
    return "the same stock at the season's " + moment(hold);
  }

  /** "end" or "start". */
  public static String moment(Hold hold) {
    return hold == Hold.FINAL ? "end" : "start";
  }

  public static String explained(Hold hold) {
    String lead = Labels.capital(sameStock(hold)) + " (" + Labels.inSentence(hold) + "): ";
    return lead
        + (hold == Hold.FINAL
            ? "whatever the quota, the fall survey finds what it did find, so a larger quota implies a larger stock at the start. The R script that made the published tables does this."
            : "whatever the quota, the season opens with the stock that it did open with, so a larger quota leaves less at the end. Equation 10 of the March 2023 report does this.");
  }
}
