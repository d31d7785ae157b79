package org.catchlimit.escapement.result;

import java.util.Optional;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Question;

/** The findings of a run, with the parts that only some runs ask for. */
public record RunResult(
    Findings findings,
    Decision decision,
    Optional<Diagnostics> diagnostics,
    Optional<FigureValues> figureValues,
    Optional<Recipe> recipe) {
  public Study study() {
    return findings.study();
  }

  public Limit limit(Question question, AcceptableRisk acceptable) {
    return new Limit(
        findings.limit(question, acceptable),
        decision.range(question, acceptable),
        study().evidence());
  }
}
