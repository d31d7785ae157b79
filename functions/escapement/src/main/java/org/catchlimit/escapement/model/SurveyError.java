package org.catchlimit.escapement.model;

/** How a survey's value varies about its index. */
public enum SurveyError {
  NORMAL,
  LOGNORMAL;

  /** The survey value at the normal score z = Φ⁻¹(α). */
  public double value(double index, double cvPercent, double z) {
    double cv = cvPercent / 100;
    if (this == NORMAL) {
      // I = index × (1 + cv z)
      return index * (1 + cv * z);
    }
    // I = index × exp(σ z − σ²/2), with σ² = ln(1 + cv²)
    double variance = StrictMath.log1p(cv * cv);
    return index * StrictMath.exp(Math.sqrt(variance) * z - variance / 2);
  }
}
