package org.catchlimit.indirect.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.catchlimit.core.math.Sums;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.indirect.model.Envelope;
import org.catchlimit.indirect.model.Range;

/** The envelope's means over years. They stand side by side, so all are over the same years. */
record EnvelopeMeans(Envelope ranges, List<Envelope.Year> years) {
  /**
   * The years with both kinds of bound. Bounds that cross are no range, and would pull the mean of
   * the others together, so those years count only if there are no others.
   */
  List<Envelope.Year> averaged() {
    List<Envelope.Year> sound = where(years, year -> year.hasBoth() && !year.crossed());
    return sound.isEmpty() ? where(years, Envelope.Year::hasBoth) : sound;
  }

  List<Bound> bounds() {
    List<Envelope.Year> averaged = averaged();
    List<Bound> bounds = new ArrayList<>();
    // With no year in common there is no envelope, and each kind speaks for its own years.
    addBiomass(
        bounds,
        Bound.Source.ENVELOPE_SURVEY,
        averaged.isEmpty() ? where(years, Envelope.Year::hasSurveyBounds) : averaged,
        Envelope.Year::surveyLow,
        Envelope.Year::surveyHigh,
        "with qv " + Show.given(ranges.qv()) + " and M " + Show.given(ranges.m()));
    addBiomass(
        bounds,
        Bound.Source.ENVELOPE_CATCH,
        averaged.isEmpty() ? where(years, Envelope.Year::hasCatchBounds) : averaged,
        Envelope.Year::catchLow,
        Envelope.Year::catchHigh,
        "with F " + Show.range(ranges.f()) + " and M " + Show.given(ranges.m()));
    addBiomass(
        bounds,
        Bound.Source.ENVELOPE,
        averaged,
        Envelope.Year::lower,
        Envelope.Year::upper,
        "of the greater low and the lesser high");
    bounds.add(
        new Bound(
            Bound.Quantity.F,
            Bound.Source.ASSUMED,
            ranges.f(),
            "The setting indirect.envelope.f: an input, and not a finding."));
    if (!averaged.isEmpty() && averaged.stream().noneMatch(Envelope.Year::crossed)) {
      bounds.add(
          new Bound(
              Bound.Quantity.F,
              Bound.Source.ENVELOPE,
              Range.of(
                  DoubleStream.of(
                      mean(averaged, year -> year.upper().impliedF()),
                      mean(averaged, year -> year.lower().impliedF()))),
              over(averaged) + ", of the F that the upper and the lower bound imply."));
    }
    return bounds;
  }

  /** Which years the means leave out, and which ends only repeat what was assumed. */
  List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    List<Envelope.Year> crossed = where(years, Envelope.Year::crossed);
    if (!crossed.isEmpty()) {
      cautions.add(
          "The envelope's lower bound passes its upper in "
              + named(crossed)
              + ": no biomass agrees with both survey and catch within these ranges of qv, M and F.");
    }
    List<Envelope.Year> noSurvey = where(years, year -> !year.hasSurveyBounds());
    if (!noSurvey.isEmpty()) {
      cautions.add(
          "With no fall survey in "
              + named(noSurvey)
              + ", the bounds there are only the catch over the assumed range of F, and not an estimate.");
    }
    List<Envelope.Year> averaged = averaged();
    if (averaged.isEmpty()) {
      cautions.add(
          "No year has both a fall survey and a catch above 0, so there is no envelope. Each mean starting biomass is over the years that have its data.");
    } else if (averaged.size() < years.size()) {
      cautions.add(
          "Every mean starting biomass, and the envelope's F, is over "
              + counted(averaged)
              + ", in which both survey and catch give bounds"
              + (crossed.isEmpty() || averaged.equals(crossed) ? "." : " and these do not cross."));
    }
    addAssumed(cautions, averaged, Envelope.Year::upperIsFromCatch, "upper", "lowest");
    addAssumed(cautions, averaged, Envelope.Year::lowerIsFromCatch, "lower", "highest");
    return cautions;
  }

  private static void addAssumed(
      List<String> cautions,
      List<Envelope.Year> averaged,
      Predicate<Envelope.Year> isFromCatch,
      String bound,
      String endOfF) {
    int count = where(averaged, isFromCatch).size();
    if (count > 0) {
      cautions.add(
          "In "
              + count
              + " of "
              + Decimals.count(averaged.size(), "year")
              + ", the envelope's "
              + bound
              + " bound and its F follow from the "
              + endOfF
              + " F that was assumed, and not from the survey.");
    }
  }

  private static void addBiomass(
      List<Bound> bounds,
      Bound.Source source,
      List<Envelope.Year> some,
      Function<Envelope.Year, Envelope.Limit> low,
      Function<Envelope.Year, Envelope.Limit> high,
      String basis) {
    if (!some.isEmpty()) {
      bounds.add(
          new Bound(
              Bound.Quantity.B0,
              source,
              new Range(
                  mean(some, year -> low.apply(year).biomass()),
                  mean(some, year -> high.apply(year).biomass())),
              over(some) + ", " + basis + "."));
    }
  }

  private static String over(List<Envelope.Year> some) {
    return "Mean over " + counted(some);
  }

  private static String counted(List<Envelope.Year> some) {
    return Decimals.count(some.size(), "year") + " (" + named(some) + ")";
  }

  private static String named(List<Envelope.Year> some) {
    return Words.years(some.stream().map(Envelope.Year::year).toList());
  }

  private static List<Envelope.Year> where(
      List<Envelope.Year> some, Predicate<Envelope.Year> test) {
    return some.stream().filter(test).toList();
  }

  private static double mean(List<Envelope.Year> some, ToDoubleFunction<Envelope.Year> value) {
    return Sums.mean(some.stream().mapToDouble(value));
  }
}
