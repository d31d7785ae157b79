package org.catchlimit.escapement.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** How likely each combination of q, v and M is, given their correlations. */
final class Copula {
  /** Ample for the correlations that are met in practice. */
  private static final int ROUNDS = 200;

  /** One level each of q, v and M, counted from 0 at the lowest. */
  record Cell(int qLevel, int vLevel, int mLevel, double weight) {
    Cell times(double factor) {
      return new Cell(qLevel, vLevel, mLevel, weight * factor);
    }
  }

  private Copula() {}

  /** Every cell. Without a correlation, each has the weight 1 / (Nq Nv NM). */
  static List<Cell> cells(Assumptions assumptions) {
    int nq = assumptions.q().n();
    int nv = assumptions.v().n();
    int nm = assumptions.m().n();
    List<Cell> cells = new ArrayList<>();
    for (int q = 0; q < nq; q++) {
      for (int v = 0; v < nv; v++) {
        for (int m = 0; m < nm; m++) {
          cells.add(
              new Cell(q, v, m, density(assumptions.correlation(), z(q, nq), z(v, nv), z(m, nm))));
        }
      }
    }
    // On a grid, the density leaves the levels of one unknown a little unequal. Evening out one
    // unknown upsets the others, but less each time.
    for (int round = 0; round < (assumptions.isWeighted() ? ROUNDS : 1); round++) {
      evenOut(cells, Cell::qLevel, nq);
      evenOut(cells, Cell::vLevel, nv);
      evenOut(cells, Cell::mLevel, nm);
    }
    return cells;
  }

  /** The normal score of the middle of level i of N: Φ⁻¹((i + ½) / N). */
  private static double z(int level, int levels) {
    return Normal.score((level + 0.5) / levels);
  }

  /** c = exp(−z'(R⁻¹ − I) z / 2), but for a constant. R⁻¹ is R's cofactors over det R. */
  private static double density(Correlation r, double q, double v, double m) {
    double squares =
        (1 - r.vm() * r.vm()) * q * q
            + (1 - r.qm() * r.qm()) * v * v
            + (1 - r.qv() * r.qv()) * m * m;
    double products =
        (r.qm() * r.vm() - r.qv()) * q * v
            + (r.qv() * r.vm() - r.qm()) * q * m
            + (r.qv() * r.qm() - r.vm()) * v * m;
    double zInverseRz = (squares + 2 * products) / r.determinant();
    return StrictMath.exp(-(zInverseRz - (q * q + v * v + m * m)) / 2);
  }

  /** Scales the cells so that each of an unknown's N levels weighs 1 / N. */
  private static void evenOut(List<Cell> cells, ToIntFunction<Cell> levelOf, int levels) {
    double[] weightOfLevel = new double[levels];
    for (Cell cell : cells) {
      weightOfLevel[levelOf.applyAsInt(cell)] += cell.weight();
    }
    cells.replaceAll(cell -> cell.times(1.0 / levels / weightOfLevel[levelOf.applyAsInt(cell)]));
  }
}
