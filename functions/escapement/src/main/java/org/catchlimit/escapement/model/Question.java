package org.catchlimit.escapement.model;

import java.util.Arrays;
import java.util.List;

/** One way of asking how risky a quota is. */
public record Question(Hold hold, Criterion criterion) implements Event {
  @Override
  public boolean happensIn(Fishing fishing) {
    return criterion.isBrokenBy(fishing);
  }

  /** Each criterion under each way of holding biomass. */
  public static List<Question> bothWays(List<Criterion> criteria) {
    return Arrays.stream(Hold.values())
        .flatMap(hold -> criteria.stream().map(criterion -> new Question(hold, criterion)))
        .toList();
  }
}
