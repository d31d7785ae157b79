package org.catchlimit.projection.model;

/** The answer to "is the stock overfished?", or to "is it approaching that?". */
public enum Status {
  YES,
  NO,
  UNDETERMINED;

  /**
   * Yes under ½·B35%, no from B35% up, and in between yes if the stock is still under B35% ten
   * years on. An SSB that was not projected is NaN.
   */
  public static Status of(double ssb, double ssbTenYearsOn, double b35) {
    if (ssb < b35 / 2) {
      return YES;
    }
    if (ssb >= b35) {
      return NO;
    }
    if (Double.isNaN(ssb) || Double.isNaN(ssbTenYearsOn)) {
      return UNDETERMINED;
    }
    return ssbTenYearsOn < b35 ? YES : NO;
  }
}
