package org.catchlimit.escapement.output.words;

import java.util.List;
import java.util.Locale;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.report.content.Figure;

/** How variables and figures are put into words. */
public final class Labels {
  private Labels() {}

  /** Inside a sentence. */
  public static String name(Variable variable) {
    return switch (variable) {
      case B0 -> "starting biomass B0";
      case F -> "fishing mortality F";
      case F_OVER_M -> "F/M";
      case ESCAPEMENT -> "escapement";
    };
  }

  /** "escapement below 50%", or "F/M above 0.666". */
  public static String name(Criterion criterion) {
    return criterion.onEscapement()
        ? "escapement below " + Decimals.percent(criterion.threshold())
        : "F/M above " + Decimals.plain(criterion.threshold());
  }

  public static String name(Unknown unknown) {
    return switch (unknown) {
      case Q -> "catchability q";
      case V -> "availability v";
      case M -> "weekly natural mortality M";
      case SURVEY -> "survey error";
    };
  }

  /** As a heading. */
  public static String name(Hold hold) {
    return capital(inSentence(hold));
  }

  public static String inSentence(Hold hold) {
    return hold == Hold.FINAL ? "end biomass held" : "start biomass held";
  }

  /** "B/Bmsy 0.5", or "P* 20%" where that was given directly. */
  public static String status(AcceptableRisk acceptable) {
    return acceptable.stockStatus().isPresent()
        ? "B/Bmsy " + Decimals.plain(acceptable.stockStatus().getAsDouble())
        : "P* " + Decimals.percent(acceptable.pStar());
  }

  /** "20% at B/Bmsy 0.5", or "20%". */
  public static String policy(AcceptableRisk acceptable) {
    return Decimals.percent(acceptable.pStar())
        + (acceptable.stockStatus().isPresent() ? " at " + status(acceptable) : "");
  }

  /** What the choice among acceptable risks is called. */
  public static String statusHeading(List<AcceptableRisk> acceptable) {
    return acceptable.get(0).stockStatus().isPresent() ? "Stock status" : "Policy";
  }

  /** For a table: NaN, and so an empty cell, where P* was given directly. */
  public static double bOverBmsy(AcceptableRisk acceptable) {
    return acceptable.stockStatus().orElse(Double.NaN);
  }

  /** "escapement" or "F/M". */
  public static String subject(Criterion criterion) {
    return name(criterion.variable());
  }

  /** As a cell of a CSV file: b0, f, f_over_m or escapement. */
  public static String key(Variable variable) {
    return variable.name().toLowerCase(Locale.ROOT);
  }

  public static String key(Criterion criterion) {
    return key(criterion.variable());
  }

  public static String tonnes(double tonnes) {
    return Double.isInfinite(tonnes) ? "no limit" : Decimals.grouped(tonnes) + " t";
  }

  /** On an axis, with its unit. */
  public static String axis(Variable variable) {
    return switch (variable) {
      case B0 -> "Starting biomass B0 (t)";
      case F -> "Fishing mortality F (per season)";
      case F_OVER_M -> "F/M (ratio)";
      case ESCAPEMENT -> "Escapement (share)";
    };
  }

  public static String slug(Variable variable) {
    return Figure.slug(key(variable));
  }

  public static String slug(Criterion criterion) {
    return Figure.slug(name(criterion));
  }

  public static String value(Variable variable, double value) {
    return Decimals.significant(value, 3) + (variable == Variable.B0 ? " t" : "");
  }

  public static String risk(double share) {
    return Decimals.fixed(100 * share, 1) + "%";
  }

  /** With enough digits to show on which side of P* it lies. */
  public static String risk(double share, AcceptableRisk acceptable) {
    int decimals = 1;
    while (decimals < 8
        && !acceptable.allows(share)
        && 100 * (share - acceptable.pStar()) < Decimals.shifted(0.5, -decimals)) {
      decimals++;
    }
    return Decimals.fixed(100 * share, decimals) + "%";
  }

  public static String capital(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** For a caption about quotas. */
  public static String held(Hold hold) {
    return name(hold) + ".";
  }

  /** "goes from 5.7% at 24,000 t to 28.0% at 60,000 t". */
  public static String course(List<Double> quotas, double[] risks) {
    int last = risks.length - 1;
    return (last == 0
            ? "is "
            : "goes from " + risk(risks[0]) + " at " + tonnes(quotas.get(0)) + " to ")
        + risk(risks[last])
        + " at "
        + tonnes(quotas.get(last));
  }
}
