package org.catchlimit.escapement.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.JointQuestion;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.output.words.HoldWording;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.output.words.LimitWording;
import org.catchlimit.escapement.output.words.RangeWording;
import org.catchlimit.escapement.output.words.Verdicts;
import org.catchlimit.escapement.result.Evidence;
import org.catchlimit.escapement.result.Firmness;
import org.catchlimit.escapement.result.RunResult;
import org.catchlimit.escapement.result.Standing;
import org.catchlimit.escapement.result.Study;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.Section;

/**
 * The committee's further questions, for the two criteria and the status that the reader picked.
 */
record QuestionsSection(RunResult run) {
  Section section() {
    Study study = run.study();
    List<Block> blocks = new ArrayList<>();
    if (study.currentQuota().isPresent()) {
      blocks.add(new Block.Heading("Is the current quota safe?"));
      blocks.addAll(AdviceSection.byStatus(study, this::currentQuota));
    }
    blocks.add(new Block.Heading("How sure is the limit?"));
    blocks.add(new Block.Paragraph(RangeWording.explained(run)));
    if (!run.decision().firmness().isEmpty()) {
      blocks.addAll(AdviceSection.byStatus(study, acceptable -> List.of(resampled(acceptable))));
    }
    blocks.add(new Block.Heading("What if both criteria count?"));
    blocks.addAll(AdviceSection.byStatus(study, this::joint));
    blocks.add(new Block.Heading("Why are there two limits for each criterion?"));
    blocks.addAll(new TwoWays(study).blocks());
    return new Section("Questions", blocks);
  }

  private List<Block> currentQuota(AcceptableRisk acceptable) {
    Study study = run.study();
    boolean resampled = !run.decision().firmness().isEmpty();
    boolean recent = study.seasons().size() > Standing.RECENT_YEARS;
    List<String> columns =
        new ArrayList<>(List.of("Risk of", "Same stock at", "Mean risk", "Within the limit?"));
    if (recent) {
      columns.add("Risk in the last five years");
    }
    if (resampled) {
      columns.add("Resamples within the limit");
    }
    List<List<String>> rows = new ArrayList<>();
    for (Question question : study.headlineQuestions()) {
      Standing standing = run.decision().standing(question).orElseThrow();
      List<String> row = rowOf(question);
      row.addAll(
          List.of(
              Labels.risk(standing.risk(), acceptable),
              acceptable.allows(standing.risk()) ? "yes" : "no"));
      if (recent) {
        row.add(Labels.risk(standing.recentRisk().orElseThrow(), acceptable));
      }
      if (resampled) {
        row.add(Labels.risk(requireNonNull(standing.resamplesWithin().get(acceptable))));
      }
      rows.add(row);
    }
    var verdicts = new Verdicts(run, acceptable);
    double quota = study.currentQuota().orElseThrow();
    return List.of(
        new Block.Paragraph(
            verdicts.currentQuota() + (quota > 0 ? " " + verdicts.surveyTrigger() : "")),
        LimitWording.table(
            "The current quota of "
                + Labels.tonnes(quota)
                + ", against "
                + policy(acceptable)
                + ".",
            columns,
            rows));
  }

  private Block resampled(AcceptableRisk acceptable) {
    Evidence evidence = run.study().evidence();
    List<String> columns = new ArrayList<>(List.of("Risk of", "Same stock at", "Real years"));
    Firmness.POINTS.forEach(point -> columns.add(Decimals.percent(point) + " point"));
    List<List<String>> rows = new ArrayList<>();
    run.decision()
        .firmness()
        .forEach(
            (question, firmness) -> {
              List<String> row = rowOf(question);
              row.add(LimitWording.cell(run.findings().limit(question, acceptable), evidence));
              firmness
                  .resampled()
                  .values()
                  .forEach(limits -> row.add(LimitWording.cell(limits.at(acceptable), evidence)));
              rows.add(row);
            });
    return LimitWording.table(
        "The limit from the real years and from resampled ones, for " + policy(acceptable) + ".",
        columns,
        rows);
  }

  private List<Block> joint(AcceptableRisk acceptable) {
    Study study = run.study();
    List<List<String>> rows = new ArrayList<>();
    for (Hold hold : Hold.values()) {
      Stream<Double> single =
          study.thresholds().headline().stream()
              .map(criterion -> run.findings().limit(new Question(hold, criterion), acceptable));
      Stream<Double> joint =
          Stream.of(JointQuestion.Rule.values())
              .map(
                  rule ->
                      run.decision().limits(study.joint(hold, rule)).orElseThrow().at(acceptable));
      rows.add(
          Stream.concat(
                  Stream.of("the " + HoldWording.moment(hold)),
                  Stream.concat(single, joint)
                      .map(limit -> LimitWording.cell(limit, study.evidence())))
              .toList());
    }
    List<String> columns =
        List.of(
            "Same stock at",
            Labels.capital(Labels.name(study.thresholds().headlineEscapement())),
            Labels.name(study.thresholds().headlineFOverM()),
            "Both broken",
            "Either broken");
    return List.of(
        new Block.Paragraph(new Verdicts(run, acceptable).either(study.hold())),
        LimitWording.table(
            "The limit for each criterion alone and for the two together, for "
                + policy(acceptable)
                + ".",
            columns,
            rows));
  }

  private static List<String> rowOf(Question question) {
    return new ArrayList<>(
        List.of(
            Labels.capital(Labels.name(question.criterion())),
            "the " + HoldWording.moment(question.hold())));
  }

  private static String policy(AcceptableRisk acceptable) {
    return "an acceptable risk of " + Labels.policy(acceptable);
  }
}
