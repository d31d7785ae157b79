package org.catchlimit.projection.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.projection.input.Inputs;
import org.catchlimit.projection.model.Alternative;
import org.catchlimit.projection.model.AssessedStock;
import org.catchlimit.projection.model.Conventions;
import org.catchlimit.projection.model.Curve;
import org.catchlimit.projection.model.Dialect;
import org.catchlimit.projection.model.Projection;
import org.catchlimit.projection.model.Recruitment;
import org.catchlimit.projection.model.Stock;
import org.catchlimit.report.content.DataTable;

/** Phrases that the terminal, the page and the figures share. */
public final class Wording {
  private Wording() {}

  /** What was understood, for "catchlimit check", in the words of the settings. */
  public static List<String> understood(Inputs inputs) {
    Projection projection = inputs.projection();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Run "
            + inputs.runName()
            + ", dialect "
            + projection.conventions().dialect()
            + ": "
            + conventions(projection.conventions()));
    lines.add(
        "Years "
            + projection.firstYear()
            + " to "
            + projection.lastYear()
            + ", assessed in "
            + inputs.assessmentYear()
            + "; alternatives "
            + Words.and(projection.alternatives().stream().map(Alternative::number).toList())
            + "; "
            + Decimals.count(projection.simulations(), "simulation"));
    lines.add(
        "Fixed catches: "
            + (projection.fixedCatches().isEmpty()
                ? "none"
                : Decimals.count(projection.fixedCatches().size(), "year"))
            + "; TAC model: "
            + (projection.tacSharing().isPresent() ? "yes" : "no")
            + "; every simulation written: "
            + (inputs.detail() ? "yes" : "no"));
    for (AssessedStock stock : projection.stocks()) {
      lines.add(
          "Stock "
              + stock.name()
              + ": "
              + (stock.stock().sexes() == 1 ? "one sex, " : "two sexes, ")
              + stock.stock().biology().ages()
              + " ages, B40% "
              + amount(stock.points().b40())
              + ", F40% "
              + Decimals.fixed(stock.points().f40(), 3)
              + ". "
              + recruitment(stock));
      reading(stock.stock(), projection.conventions()).ifPresent(lines::add);
    }
    return lines;
  }

  private static String conventions(Conventions used) {
    return "recruits="
        + Setting.word(used.recruits())
        + ", fixed="
        + Setting.word(used.fixed())
        + ", cap4="
        + (used.capAlternative4() ? "yes" : "no")
        + ", oycap="
        + (used.capAtOptimumYield() ? "yes" : "no")
        + ", cv="
        + Setting.word(used.cv())
        + ", lognormal="
        + Setting.word(used.lognormal());
  }

  /** How a two-sex stock's past recruitments were read. */
  static Optional<String> reading(Stock stock, Conventions conventions) {
    if (stock.sexes() == 1) {
      return Optional.empty();
    }
    return Optional.of(
        "The past recruitments of "
            + stock.name()
            + (conventions.recruitFactor(stock) == 2
                ? " are read as one sex's and doubled. If they already count both sexes, B100% and future recruitment are twice too large: set projection.recruits=total."
                : " are read as totals of both sexes, and used as they are."));
  }

  static String recruitment(AssessedStock stock) {
    if (stock.recruitment() instanceof Recruitment.InverseGaussian drawn) {
      return drawn.cv() == 0
          ? "Recruitment is constant at its mean, " + amount(drawn.mean()) + "."
          : "Recruitment is inverse Gaussian, with mean "
              + amount(drawn.mean())
              + " and CV "
              + Decimals.fixed(drawn.cv(), 3)
              + ".";
    }
    var about = (Recruitment.AboutCurve) stock.recruitment();
    return "Recruitment is lognormal about a "
        + (stock.fit().isPresent() ? "fitted " : "given ")
        + (about.curve() instanceof Curve.Ricker ? "Ricker" : "Beverton-Holt")
        + " curve, with sigma "
        + Decimals.fixed(about.sigma(), 3)
        + " and autocorrelation "
        + Decimals.plain(about.rho())
        + ".";
  }

  static String alternative(Alternative alternative, StockFindings stock) {
    Conventions conventions = stock.projection().conventions();
    boolean oldest = conventions.dialect() == Dialect.A;
    return alternative.number()
        + ": "
        + switch (alternative) {
          case MAX_ABC -> "maximum ABC";
          case AUTHOR -> "author's F";
          case THIRD -> oldest ? "half of maxF_ABC" : "recent average F";
          case FOURTH ->
              oldest
                  ? "recent average F"
                  : "F" + Decimals.percent(stock.assessed().stock().policy().alternative4Spr());
          case NO_FISHING -> "no fishing";
          case OVERFISHED_TEST -> "OFL";
          case APPROACHING_TEST -> "maximum ABC, then OFL";
        };
  }

  /** The files name no units, so all that can be said is how they were scaled. */
  static String units(Stock stock) {
    return "Biomass and catch are " + inUnits(stock.divisor()) + ".";
  }

  static String inUnits(double divisor) {
    if (divisor == 1000) {
      return "in thousands of the input's units";
    }
    return "in the input's units"
        + (divisor == 1 ? "" : " divided by " + Decimals.grouped(divisor));
  }

  /** An axis title for an amount of fish. */
  static String withUnits(String title, Stock stock) {
    return title
        + " (input units"
        + (stock.divisor() == 1 ? "" : " / " + Decimals.grouped(stock.divisor()))
        + ")";
  }

  /** To the unit, as assessments give it, unless that takes eight digits or more. */
  static String amount(double value) {
    return Math.abs(value) < 1e7 ? Decimals.significant(value, 5) : Decimals.roughly(value, 4);
  }

  /** Decimals for a stock's amounts: to the tonne, if a size under 10,000 is in thousands. */
  static int decimals(double b100) {
    return b100 >= 10_000 ? 0 : Math.max(3, DataTable.Entry.digits(b100, 5).decimals());
  }
}
