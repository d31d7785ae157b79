package org.catchlimit.indirect.model;

import java.util.List;
import java.util.OptionalDouble;
import org.catchlimit.core.math.Baranov;

/** Bounds on the starting biomass B0, from ranges of qv and of M and F per season. */
public record Envelope(Range qv, Range m, Range f) {
  public Envelope {
    for (Range range : List.of(qv, m, f)) {
      if (!(range.low() > 0 && range.low() <= range.high())) {
        throw new IllegalArgumentException(
            "qv, M and F must be above 0, the lower first; one was " + range);
      }
    }
  }

  /** A bound on B0 (t), and the F that takes the year's catch from it at the bound's own M. */
  public record Limit(double biomass, double impliedF) {
    static final Limit NONE = new Limit(Double.NaN, Double.NaN);
  }

  /** One year's bounds. Those that its data cannot give are NaN. */
  public record Year(int year, Limit surveyLow, Limit surveyHigh, Limit catchLow, Limit catchHigh) {
    /** The greater low. */
    public Limit lower() {
      return Double.isNaN(surveyLow.biomass) || catchLow.biomass > surveyLow.biomass
          ? catchLow
          : surveyLow;
    }

    /** The lesser high. */
    public Limit upper() {
      return Double.isNaN(surveyHigh.biomass) || catchHigh.biomass < surveyHigh.biomass
          ? catchHigh
          : surveyHigh;
    }

    public boolean hasSurveyBounds() {
      return !Double.isNaN(surveyLow.biomass);
    }

    public boolean hasCatchBounds() {
      return !Double.isNaN(catchLow.biomass);
    }

    /** Only then is there an overlap. With one kind alone, lower and upper merely repeat it. */
    public boolean hasBoth() {
      return hasSurveyBounds() && hasCatchBounds();
    }

    /** Whether the lower bound is the catch's, so that its F is just the highest assumed. */
    public boolean lowerIsFromCatch() {
      return lower().equals(catchLow);
    }

    /** Whether the upper bound is the catch's, so that its F is just the lowest assumed. */
    public boolean upperIsFromCatch() {
      return upper().equals(catchHigh);
    }

    /** True if no biomass agrees with both the survey and the catch. */
    public boolean crossed() {
      return lower().biomass > upper().biomass;
    }
  }

  /** Both kinds of bound need the catch, and a catch of 0 bounds nothing by itself. */
  public static boolean canUse(Season season) {
    return season.caught().isPresent()
        && (season.fall().isPresent() || season.caught().getAsDouble() > 0);
  }

  public Year of(Season season) {
    double caught = season.caught().orElseThrow();
    return new Year(
        season.year(),
        fromSurvey(season.fall(), caught, qv.high(), m.low()),
        fromSurvey(season.fall(), caught, qv.low(), m.high()),
        fromCatch(caught, f.high(), m.low()),
        fromCatch(caught, f.low(), m.high()));
  }

  /** B0 = If/qv × e^M + C e^(M/2). */
  private static Limit fromSurvey(OptionalDouble fall, double caught, double qv, double m) {
    if (fall.isEmpty()) {
      return Limit.NONE;
    }
    double biomass = fall.getAsDouble() / qv * StrictMath.exp(m) + caught * StrictMath.exp(m / 2);
    return new Limit(biomass, Baranov.fFromStart(caught / biomass, m));
  }

  /** B0 = C / (F/Z × (1 − e^−Z)). */
  private static Limit fromCatch(double caught, double f, double m) {
    return caught == 0 ? Limit.NONE : new Limit(caught / Baranov.catchOverStart(f, m), f);
  }
}
