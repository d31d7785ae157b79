package org.catchlimit.escapement.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.engine.RiskCurve;
import org.catchlimit.escapement.engine.YearlyRisks;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.result.Limits;
import org.catchlimit.escapement.result.SensitivityCase;
import org.catchlimit.escapement.result.SensitivityFinding;
import org.catchlimit.escapement.result.Study;

/** How the limit quota moves when one unknown is pinned, or some years are left out. */
public record Sensitivity(Study study, Grid grid, DerivedGrids derived) {
  private static final List<Integer> RECENT_YEARS = List.of(5, 10);

  /** The cases that differ from the run itself: first the pins, and then those of fewer years. */
  public List<SensitivityCase> cases() {
    List<SensitivityCase> cases = new ArrayList<>(derived.pinned().keySet());
    cases.addAll(withFewerYears().keySet());
    return cases;
  }

  /** For each question, a finding for each case. One grid at a time is held. */
  public Map<Question, List<SensitivityFinding>> find(List<Question> questions) {
    Map<Question, List<SensitivityFinding>> found = new LinkedHashMap<>();
    Consumer<SensitivityFinding> add = one -> requireNonNull(found.get(one.question())).add(one);
    questions.forEach(question -> found.put(question, new ArrayList<>()));
    derived.pinned().forEach((pin, pinnedGrid) -> withPin(pin, pinnedGrid, questions).forEach(add));

    var risks = new YearlyRisks(grid, study.seasons());
    for (Question question : questions) {
      var curve = new RiskCurve(risks, question);
      withFewerYears()
          .forEach(
              (change, years) ->
                  add.accept(
                      new SensitivityFinding(
                          question,
                          change,
                          years.size(),
                          curve.limits(study.acceptableRisks(), years::contains))));
    }
    return found;
  }

  private List<SensitivityFinding> withPin(
      SensitivityCase.Pinned pin, DerivedGrid pinnedGrid, List<Question> questions) {
    Optional<YearlyRisks> risks =
        pinnedGrid.grid().map(pinned -> new YearlyRisks(pinned, study.seasons()));
    int years = risks.map(usable -> usable.seasons().size()).orElse(0);
    return questions.stream()
        .map(
            question ->
                new SensitivityFinding(
                    question,
                    pin,
                    years,
                    risks
                        .map(
                            usable ->
                                new RiskCurve(usable, question).limits(study.acceptableRisks()))
                        .orElseGet(() -> Limits.unknown(study.acceptableRisks()))))
        .toList();
  }

  /** Each case with the years that count in it. */
  private Map<SensitivityCase, Set<Season>> withFewerYears() {
    List<Season> seasons = study.seasons();
    Map<SensitivityCase, Set<Season>> cases = new LinkedHashMap<>();
    if (seasons.size() > 1) {
      for (Season leftOut : seasons) {
        Set<Season> others = new HashSet<>(seasons);
        others.remove(leftOut);
        cases.put(new SensitivityCase.YearLeftOut(leftOut.year()), others);
      }
    }
    for (int count : RECENT_YEARS) {
      if (count < seasons.size()) {
        cases.put(
            new SensitivityCase.LastYears(count),
            Set.copyOf(seasons.subList(seasons.size() - count, seasons.size())));
      }
    }
    return cases;
  }
}
