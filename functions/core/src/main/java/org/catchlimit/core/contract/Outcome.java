package org.catchlimit.core.contract;

import java.util.List;
import org.catchlimit.core.text.Json;

/**
 * What a reducer says beside its files.
 *
 * @param summary the answer, in a few lines
 * @param details for the manifest: how figures were obtained, and what a comparison needs
 */
public record Outcome(List<String> summary, Json details) {}
