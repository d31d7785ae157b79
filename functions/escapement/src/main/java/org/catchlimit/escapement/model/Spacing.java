package org.catchlimit.escapement.model;

/** Where the N levels of a parameter lie. */
public enum Spacing {
  /** Evenly from Min to Max, both included. */
  ENDPOINTS,
  /** At the middles of N equal intervals. */
  MIDPOINTS
}
