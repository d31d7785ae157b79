package org.catchlimit.escapement.output;

import java.util.OptionalDouble;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.RiskPolicy;

/** The limit quota for one question at one stock status, and the largest listed quota within it. */
record Advice(
    Question question, double stockStatus, double limitQuota, OptionalDouble largestListed) {
  double pStar() {
    return RiskPolicy.pStar(stockStatus);
  }
}
