package org.catchlimit.core.contract;

import org.catchlimit.core.partial.PartialReader;

/** The partials of a job, all known to be there. */
@FunctionalInterface
public interface Partials {
  /** Opens one, or fails with its name if it is damaged. Any thread may call this. */
  PartialReader open(String slice);
}
