package org.catchlimit.escapement.model;

/** An output that, at each level of M, rises with s = q v / I = 1 / Bend. */
interface Response {
  /** The output at s. It is known not to be much below atLeast. */
  double at(int level, double s, double atLeast);

  /** The s above which the output passes a value; infinite if it never does. */
  double sAt(int level, double value);
}
