package org.catchlimit.indirect.input;

import java.util.List;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.indirect.model.Effort;
import org.catchlimit.indirect.model.TooManyCells;

/**
 * All that is kept of the VMS records.
 *
 * @param efforts each season's, and last that of all together
 * @param account what became of the pings, in a sentence
 */
public record Monitoring(List<Effort> efforts, String account, List<String> warnings) {
  /**
   * Reads every ping.
   *
   * @throws InvalidInput if the file is faulty, or covers too much ground
   */
  public static Monitoring read(PingFile pings) {
    try {
      return pings.read();
    } catch (TooManyCells tooMany) {
      throw new InvalidInput(
          "vms_pings: the towing covers more than "
              + Decimals.count(TooManyCells.MOST, "cell")
              + ", each year's counted apart. Run fewer years at a time, or raise indirect.vms.cellMinutes.");
    }
  }
}
