package org.catchlimit.escapement.result;

import java.util.Map;
import java.util.Optional;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.JointQuestion;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Range;

/**
 * The answers to the committee's questions. A map is empty if the run did not ask that.
 *
 * @param joint the limit quotas for the two criteria at once
 * @param standings of the current quota
 * @param firmness for the two criteria
 * @param autocorrelation of the fall survey from one usable year to the next, if the years were
 *     resampled
 */
public record Decision(
    Map<JointQuestion, Limits> joint,
    Map<Question, Standing> standings,
    Map<Question, Firmness> firmness,
    Optional<Autocorrelation> autocorrelation) {
  public Optional<Range> range(Question question, AcceptableRisk acceptable) {
    return Optional.ofNullable(firmness.get(question)).map(found -> found.range(acceptable));
  }

  public Optional<Standing> standing(Question question) {
    return Optional.ofNullable(standings.get(question));
  }

  public Optional<Limits> limits(JointQuestion question) {
    return Optional.ofNullable(joint.get(question));
  }
}
