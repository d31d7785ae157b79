package org.catchlimit.escapement.result;

import org.catchlimit.escapement.model.Question;

/**
 * The limit quotas of one sensitivity case.
 *
 * @param years how many they rest on; 0 if the case could not be made
 */
public record SensitivityFinding(
    Question question, SensitivityCase change, int years, Limits limits) {}
