package org.catchlimit.escapement.output.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.DataTable.Entry;

/**
 * One run against the first, by quota and by year, in figures and then in tables.
 *
 * @param surveyErrorAlone whether survey error is all that differs
 */
record ContrastBlocks(Contrast contrast, boolean surveyErrorAlone) {
  List<Block> all() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Heading(
            contrast.after().name() + " (B) against " + contrast.before().name() + " (A)"));
    blocks.addAll(contrast.after().noteBlocks());
    if (contrast.years(Variable.B0).isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              "There is nothing to compare by year: the runs share no year, or one was made for its advice alone."));
    } else {
      blocks.addAll(new ChangeFigures(contrast, surveyErrorAlone).blocks());
      blocks.add(
          new Block.Folded(
              "Tables by year", Stream.of(Variable.values()).<Block>map(this::byYear).toList()));
    }
    blocks.add(
        new Block.Folded(
            "Tables of risk by quota",
            contrast.before().headline().stream().map(this::byQuota).toList()));
    return blocks;
  }

  private DataTable byYear(Variable variable) {
    List<String> columns = new ArrayList<>(List.of("Year", "CV (%)"));
    Stream.of(Contrast.Point.values())
        .map(point -> point.percent)
        .forEach(
            percent ->
                columns.addAll(List.of(percent + "% in A", percent + "% in B", "Change (%)")));
    columns.add("Change in 90% width (%)");
    DoubleFunction<Entry> value =
        number -> variable == Variable.B0 ? Entry.digits(number, 3) : Entry.fixed(number, 3);
    return new DataTable(
        "By year",
        Labels.axis(variable)
            + " for the observed catch, in "
            + contrast.before().name()
            + " (A) and "
            + contrast.after().name()
            + " (B).",
        columns,
        contrast.years(variable).stream()
            .map(
                year -> {
                  List<Entry> row =
                      new ArrayList<>(List.of(Entry.plain(year.year()), Entry.plain(year.cv())));
                  for (Contrast.Point point : Contrast.Point.values()) {
                    row.addAll(
                        List.of(
                            value.apply(point.of(year.before())),
                            value.apply(point.of(year.after())),
                            Entry.fixed(year.percent(point), 1)));
                  }
                  row.add(Entry.fixed(year.widthPercent(), 1));
                  return row;
                })
            .toList());
  }

  private Block byQuota(Criterion criterion) {
    List<Contrast.QuotaChange> end = contrast.quotas(new Question(Hold.FINAL, criterion));
    List<Contrast.QuotaChange> start = contrast.quotas(new Question(Hold.INITIAL, criterion));
    if (end.isEmpty()) {
      return new Block.Paragraph(
          "The runs share no quota with a risk of " + Labels.name(criterion) + ".");
    }
    return new DataTable(
        "By quota",
        "Mean risk of "
            + Labels.name(criterion)
            + " in "
            + contrast.before().name()
            + " (A) and "
            + contrast.after().name()
            + " (B).",
        List.of(
            "Quota (t)",
            "End held, A",
            "End held, B",
            "B / A",
            "Start held, A",
            "Start held, B",
            "B / A"),
        IntStream.range(0, end.size())
            .mapToObj(
                i ->
                    Stream.concat(
                            Stream.of(Entry.amount(end.get(i).quota())),
                            Stream.of(end.get(i), start.get(i))
                                .flatMap(
                                    risks ->
                                        Stream.of(
                                            Entry.fixed(risks.before(), 4),
                                            Entry.fixed(risks.after(), 4),
                                            Entry.fixed(risks.ratio(), 3))))
                        .toList())
            .toList());
  }
}
