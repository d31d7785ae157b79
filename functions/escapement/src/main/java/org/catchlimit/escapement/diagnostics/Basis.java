package org.catchlimit.escapement.diagnostics;

import java.util.List;
import java.util.Optional;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Season;

/**
 * All that a run's limit quotas rest on.
 *
 * @param seasons ascending; the CV is 0 where the catch file has none
 */
public record Basis(Assumptions assumptions, List<Season> seasons) {
  List<Integer> years() {
    return seasons.stream().map(Season::year).toList();
  }

  Optional<Season> season(int year) {
    return seasons.stream().filter(season -> season.year() == year).findFirst();
  }
}
