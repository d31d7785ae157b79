package org.catchlimit.escapement;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catchlimit.core.contract.Partials;
import org.catchlimit.core.contract.Slice;
import org.catchlimit.core.partial.PartialReader;
import org.catchlimit.core.partial.PartialWriter;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Event;
import org.catchlimit.escapement.result.Study;

/**
 * Slices that look at all years at once, by counts alone. Each answers some of the questions.
 *
 * @param kind begins the names of the slices
 */
record QuestionSlices<Q extends Event, T>(
    String kind, Study study, List<Q> questions, long memoryBytes, Answers<Q, T> answers) {
  /** With more searches than this in one risk, each question gets a slice of its own. */
  private static final double CHEAP = 100_000;

  /** How one kind of answer is found, and how it is kept in a partial. */
  interface Answers<Q, T> {
    Map<Q, T> find(List<Q> questions);

    void write(T answer, PartialWriter partial);

    T read(Q question, PartialReader partial);
  }

  List<Slice> slices() {
    return groups().stream()
        .map(group -> new Slice(name(group), memoryBytes, partial -> evaluate(group, partial)))
        .toList();
  }

  /** In the order of the questions. */
  Map<Q, T> read(Partials partials) {
    Map<Q, T> found = new LinkedHashMap<>();
    for (List<Q> group : groups()) {
      PartialReader partial = partials.open(name(group));
      group.forEach(question -> found.put(question, answers.read(question, partial)));
    }
    return found;
  }

  private void evaluate(List<Q> group, PartialWriter partial) {
    Map<Q, T> found = answers.find(group);
    group.forEach(question -> answers.write(requireNonNull(found.get(question)), partial));
  }

  private List<List<Q>> groups() {
    Assumptions grid = study.assumptions();
    double searches = (double) study.seasons().size() * grid.m().n() * grid.surveyLevels();
    return searches <= CHEAP ? List.of(questions) : questions.stream().map(List::of).toList();
  }

  private String name(List<Q> group) {
    return group.size() > 1 ? kind : kind + "-" + (questions.indexOf(group.get(0)) + 1);
  }
}
