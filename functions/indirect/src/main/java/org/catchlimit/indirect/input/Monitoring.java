package org.catchlimit.indirect.input;

import java.util.List;
import org.catchlimit.indirect.model.Effort;

/**
 * All that is kept of the VMS records.
 *
 * @param efforts each season's, and last that of all together
 * @param account what became of the pings, in a sentence
 */
public record Monitoring(List<Effort> efforts, String account, List<String> warnings) {}
