package org.catchlimit.escapement.result;

import java.util.OptionalDouble;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Question;

/**
 * The limit quota for one question at one acceptable risk, and the largest listed quota within it.
 */
public record Advice(
    Question question,
    AcceptableRisk acceptable,
    double limitQuota,
    OptionalDouble largestListed) {}
