package org.catchlimit.escapement.result;

import java.util.Optional;
import org.catchlimit.escapement.model.Range;

/**
 * A limit quota with all that a sentence about it needs.
 *
 * @param range the middle 90% of the resampled limits, if they were found
 */
public record Limit(double tonnes, Optional<Range> range, Evidence evidence) {
  public boolean isBeyondEvidence() {
    return evidence.isBeyond(tonnes);
  }

  public Limit withoutRange() {
    return new Limit(tonnes, Optional.empty(), evidence);
  }
}
