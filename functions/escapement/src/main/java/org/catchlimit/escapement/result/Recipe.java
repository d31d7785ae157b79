package org.catchlimit.escapement.result;

import java.util.Map;

/**
 * How to make a run again, in the words of --set.
 *
 * @param settings every one that is in force, the ranges from inputtests.csv too
 * @param overrides those that the input folder alone does not give
 */
public record Recipe(Map<String, String> settings, Map<String, String> overrides) {}
