package org.catchlimit.escapement.model;

import java.util.HashMap;
import java.util.Map;
import org.catchlimit.core.partial.Sketch;

/**
 * The edges of a variable's sketch buckets, as rungs of the rising output behind it; and their
 * closed forms, which are worked out once for all quotas.
 */
final class Edges {
  /** Closed forms come in pages of this many rungs. */
  static final int PAGE = 64;

  static final int MOST_PAGES = 20_000;

  final Variable variable;
  final double accuracy;
  private final double logGamma;
  private final Response response;
  private final Map<Integer, double[]> tops = new HashMap<>();
  private final Map<Integer, double[][]> closedForms = new HashMap<>();
  private int pages;

  Edges(Variable variable, double accuracy, Response response) {
    this.variable = variable;
    this.accuracy = accuracy;
    this.response = response;
    logGamma = Sketch.logGamma(accuracy);
  }

  /** Buckets of escapement = e^−F are even steps in F; the others are even steps in the log. */
  int rung(double value) {
    return (int)
        Math.floor(
            Math.min(
                1e9, (variable == Variable.ESCAPEMENT ? value : StrictMath.log(value)) / logGamma));
  }

  int bucket(int rung) {
    return variable.falls() ? -rung - 1 : rung;
  }

  /** The closed form at the top of each rung of a page, for one level of M. */
  double[] closedForms(int page, int level) {
    double[][] byLevel =
        closedForms.computeIfAbsent(page, key -> new double[response.m().length][]);
    double[] forms = byLevel[level];
    if (forms == null) {
      double[] values = tops.computeIfAbsent(page, this::tops);
      forms = new double[PAGE];
      for (int i = 0; i < PAGE; i++) {
        forms[i] = response.closedForm(level, values[i]);
      }
      if (pages < MOST_PAGES) {
        pages++;
        byLevel[level] = forms;
      }
    }
    return forms;
  }

  private double[] tops(int page) {
    double[] values = new double[PAGE];
    for (int i = 0; i < PAGE; i++) {
      double log = (page * PAGE + i + 1) * logGamma;
      values[i] = variable == Variable.ESCAPEMENT ? log : StrictMath.exp(log);
    }
    return values;
  }
}
