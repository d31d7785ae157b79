package org.catchlimit.escapement.model;

/**
 * What a quota should not bring about, with the way of holding biomass under which it is judged.
 */
public sealed interface Event permits Question, JointQuestion {
  Hold hold();

  boolean happensIn(Fishing fishing);
}
