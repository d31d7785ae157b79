package org.catchlimit.escapement.model;

/** The risk of a quota by two criteria at once. */
public record JointQuestion(Hold hold, Rule rule, Criterion escapement, Criterion fOverM)
    implements Event {
  /** How many of the two must be broken. */
  public enum Rule {
    BOTH,
    EITHER
  }

  public JointQuestion {
    if (!escapement.onEscapement() || fOverM.onEscapement()) {
      throw new IllegalArgumentException("need a criterion on escapement, and then one on F/M");
    }
  }

  @Override
  public boolean happensIn(Fishing fishing) {
    return switch (rule) {
      case BOTH -> escapement.isBrokenBy(fishing) && fOverM.isBrokenBy(fishing);
      case EITHER -> escapement.isBrokenBy(fishing) || fOverM.isBrokenBy(fishing);
    };
  }
}
