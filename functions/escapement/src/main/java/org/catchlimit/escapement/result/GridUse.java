package org.catchlimit.escapement.result;

/** What a grid other than the run's own is made for. */
public sealed interface GridUse permits GridUse.Check, GridUse.Drawing, SensitivityCase.Pinned {
  /** Those whose figures are set against the run's, and so must keep all of its years. */
  enum Check implements GridUse {
    /** Midpoints, with the run's numbers of levels. */
    MIDPOINTS,
    /** Midpoints, with twice as many. */
    FINER,
    /** A step between two runs. */
    BRIDGE
  }

  /** Figures, which gain nothing from many levels. */
  enum Drawing implements GridUse {
    CONTOURS(50),
    BY_MORTALITY(50),
    /** This one solves every realization. */
    SPRING_RATIO(12);

    private final int mostLevels;

    Drawing(int mostLevels) {
      this.mostLevels = mostLevels;
    }

    public int mostLevels() {
      return mostLevels;
    }
  }
}
