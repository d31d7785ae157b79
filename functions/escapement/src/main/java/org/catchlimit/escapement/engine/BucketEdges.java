package org.catchlimit.escapement.engine;

import java.util.HashMap;
import java.util.Map;
import org.catchlimit.core.partial.Sketch;
import org.catchlimit.escapement.model.Variable;

/**
 * Where one bucket of a sketch ends and the next begins, so that a bucket is filled by counting the
 * realizations between two values of s. An edge's closed form is the same for every quota, and is
 * kept.
 *
 * <p>Escapement and B0 fall as s rises, so their buckets are met backwards. A <em>step</em> numbers
 * the buckets in the order in which the sorted list meets them.
 */
final class BucketEdges {
  /** Closed forms come in pages of this many steps. */
  static final int PAGE = 64;

  static final int MOST_PAGES = 20_000;

  final Variable variable;
  final double accuracy;
  private final double logGamma;
  private final Response response;
  private final Map<Integer, double[]> tops = new HashMap<>();
  private final Map<Integer, double[][]> closedForms = new HashMap<>();
  private int pages;

  BucketEdges(Variable variable, double accuracy, Response response) {
    this.variable = variable;
    this.accuracy = accuracy;
    this.response = response;
    logGamma = Sketch.logGamma(accuracy);
  }

  /**
   * The step that holds a value of the output. Those of escapement = e^−F are even in F, and the
   * others in the log.
   */
  int step(double value) {
    return (int)
        Math.floor(
            Math.min(
                1e9, (variable == Variable.ESCAPEMENT ? value : StrictMath.log(value)) / logGamma));
  }

  int bucket(int step) {
    return Response.falls(variable) ? -step - 1 : step;
  }

  /** The closed form at the top of each step of a page, for one level of M. */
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
