package org.catchlimit.escapement.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.math.Change;
import org.catchlimit.core.text.Csv;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.input.EscapementSettings;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.RiskPolicy;
import org.catchlimit.report.Differences;
import org.catchlimit.report.Report;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.DataTable.Entry;
import org.catchlimit.report.content.Figure;
import org.catchlimit.report.content.Section;

/** Sets the scenarios of a batch, or two finished runs, beside the first. */
public final class EscapementComparison {
  /** So many are shown one by one; in a larger batch, the rest give their advice alone. */
  private static final int MOST_IN_DETAIL = 12;

  private final List<Member> members;
  private final List<Member> finished;
  private final Digest base;
  private final List<Criterion> criteria;
  private final List<Double> statuses;

  /** For each finished run, its limits for the first run's headline criteria. */
  private final List<Map<List<Object>, Double>> limits = new ArrayList<>();

  private EscapementComparison(List<Member> members) {
    this.members = members;
    finished = members.stream().filter(Member::finished).toList();
    base = new Digest(finished.get(0).manifest());
    criteria = base.headline();
    statuses = base.advice().stream().map(Advice::stockStatus).distinct().toList();
  }

  /**
   * Writes comparison.csv, the tables by year and by quota, and the page; returns the lines to
   * print.
   */
  public static List<String> write(List<Member> members, Results results) {
    return new EscapementComparison(members).write(results);
  }

  private List<String> write(Results results) {
    results.write(
        "comparison.csv",
        out -> {
          Csv csv =
              Csv.plain()
                  .text("scenario")
                  .header(AdviceFiles.ADVICE_COLUMNS.toArray(String[]::new));
          results
              .workers()
              .inOrder(
                  "Comparing",
                  finished.size(),
                  i -> new Digest(finished.get(i).manifest()).advice(),
                  all -> {
                    all.forEach(
                        one ->
                            csv.text(finished.get(limits.size()).name())
                                .row(AdviceFiles.cells(one).toArray()));
                    csv.drainTo(out);
                    limits.add(
                        all.stream()
                            .filter(one -> criteria.contains(one.question().criterion()))
                            .collect(
                                Collectors.toMap(
                                    one -> List.of(one.question(), one.stockStatus()),
                                    Advice::limitQuota)));
                  });
        });
    List<RunPair> pairs =
        finished.stream()
            .skip(1)
            .limit(MOST_IN_DETAIL - 1)
            .map(
                member ->
                    new RunPair(
                        finished.get(0).name(), base, member.name(), new Digest(member.manifest())))
            .toList();
    Stream.of(RunPair.byYear(pairs), RunPair.byQuota(pairs))
        .forEach(listing -> results.write(listing.fileName(), listing::writeCsv));

    List<Section> sections = new ArrayList<>(List.of(adviceSection()));
    if (!pairs.isEmpty()) {
      List<Block> differences =
          new ArrayList<>(Differences.fromFirst(members, EscapementSettings.all()));
      List<String> data = pairs.stream().flatMap(pair -> pair.dataChanges().stream()).toList();
      if (!data.isEmpty()) {
        differences.add(new Block.Bullets(data));
      }
      sections.addAll(
          List.of(
              new Section("What differs", differences), riskSection(pairs), detailSection(pairs)));
    }
    new Report(
            finished.size() == 2 && members.size() == 2
                ? finished.get(1).name() + " against " + finished.get(0).name()
                : Decimals.count(members.size(), "scenario") + " compared",
            sections,
            results)
        .writePage();
    return summary();
  }

  private List<String> summary() {
    double status = statuses.get(0);
    List<String> lines = new ArrayList<>();
    for (Criterion criterion : criteria) {
      if (!lines.isEmpty()) {
        lines.add("");
      }
      lines.add(
          "Limit quotas for "
              + criterion.label()
              + ", at B/Bmsy "
              + Decimals.plain(status)
              + " (acceptable risk "
              + Decimals.percent(RiskPolicy.pStar(status))
              + "):");
      DataTable table = limitTable(criterion, status);
      lines.addAll(
          Words.columns(
              Stream.concat(
                      Stream.of(table.columns()),
                      table.rows().stream()
                          .limit(MOST_IN_DETAIL)
                          .map(row -> row.stream().map(Entry::shown).toList()))
                  .toList()));
    }
    if (finished.size() > MOST_IN_DETAIL) {
      lines.add(
          "These are the first "
              + MOST_IN_DETAIL
              + " of "
              + Decimals.grouped(finished.size())
              + "; comparison.csv has them all.");
    }
    return lines;
  }

  private Section adviceSection() {
    List<Block> blocks = new ArrayList<>(Differences.failures(members));
    blocks.add(
        new Block.Menus(
            List.of(
                new Block.Menu(
                    "criterion", "Risk of", criteria.stream().map(Criterion::label).toList(), 0),
                new Block.Menu(
                    "status",
                    "Stock status",
                    statuses.stream().map(status -> "B/Bmsy " + Decimals.plain(status)).toList(),
                    0))));
    for (int c = 0; c < criteria.size(); c++) {
      for (int s = 0; s < statuses.size(); s++) {
        String answer = answer(criteria.get(c), statuses.get(s));
        blocks.add(
            new Block.Shown(
                Map.of("criterion", c, "status", s),
                s == 0,
                List.of(
                    new Block.Answer(answer),
                    new Block.Beside(
                        List.of(limitTable(criteria.get(c), statuses.get(s))),
                        List.of(
                            new Block.Picture(
                                answer, limitChart(criteria.get(c), statuses.get(s))))))));
      }
    }
    blocks.addAll(
        List.of(new Block.Paragraph(Summary.END_HELD), new Block.Paragraph(Summary.START_HELD)));
    return new Section("Advice", blocks);
  }

  private String answer(Criterion criterion, double status) {
    List<String> parts = new ArrayList<>();
    for (Hold hold : Hold.values()) {
      double[] all = limits(hold, criterion, status);
      List<Integer> order =
          IntStream.range(0, all.length)
              .filter(i -> !Double.isNaN(all[i]))
              .boxed()
              .sorted(Comparator.comparingDouble(i -> all[i]))
              .toList();
      IntFunction<String> named = i -> Summary.tonnes(all[i]) + " (" + finished.get(i).name() + ")";
      String course =
          order.size() == 1
              ? "is " + named.apply(0)
              : all.length == 2
                  ? "goes from "
                      + Summary.tonnes(all[0])
                      + " to "
                      + Summary.tonnes(all[1])
                      + " ("
                      + Change.inWords(all[0], all[1])
                      + ")"
                  : "ranges from "
                      + named.apply(order.get(0))
                      + " to "
                      + named.apply(order.get(order.size() - 1));
      parts.add(course + " with " + hold.label().toLowerCase(Locale.ROOT));
    }
    return "At B/Bmsy "
        + Decimals.plain(status)
        + ", the limit quota for "
        + criterion.label()
        + " "
        + parts.get(0)
        + ". It "
        + parts.get(1)
        + ".";
  }

  private DataTable limitTable(Criterion criterion, double status) {
    double[] end = limits(Hold.FINAL, criterion, status);
    double[] start = limits(Hold.INITIAL, criterion, status);
    Function<Double, String> tonnes = limit -> limit.isNaN() ? "n/a" : Summary.tonnes(limit);
    return new DataTable(
        "",
        "Limit quotas for "
            + criterion.label()
            + " at B/Bmsy "
            + Decimals.plain(status)
            + ", and their change from "
            + finished.get(0).name()
            + ".",
        List.of("Run", Hold.FINAL.label(), "Change", Hold.INITIAL.label(), "Change"),
        IntStream.range(0, end.length)
            .mapToObj(
                i ->
                    Stream.of(
                            finished.get(i).name(),
                            tonnes.apply(end[i]),
                            i == 0 ? "" : Change.inWords(end[0], end[i]),
                            tonnes.apply(start[i]),
                            i == 0 ? "" : Change.inWords(start[0], start[i]))
                        .map(Entry::text)
                        .toList())
            .toList());
  }

  private Chart limitChart(Criterion criterion, double status) {
    boolean named = finished.size() <= 30;
    Axis quota = Axis.fromZero("Limit quota (t)");
    Chart chart =
        named
            ? new Chart(quota, Axis.categories("", finished.stream().map(Member::name).toList()))
            : new Chart(Axis.linear("Scenario's number in the batch"), quota);
    double[] numbers =
        IntStream.range(0, finished.size()).mapToDouble(i -> named ? i : i + 1).toArray();
    for (Hold hold : Hold.values()) {
      double[] values = limits(hold, criterion, status);
      if (named) {
        chart
            .upright(values[0], Labels.style(hold).sized(0.7).dashed(2).named(""))
            .dots(values, numbers, Labels.style(hold).sized(3.5));
      } else {
        chart.dots(numbers, values, Labels.style(hold).sized(1.3));
      }
    }
    return chart;
  }

  private Section riskSection(List<RunPair> pairs) {
    List<Block> figures = new ArrayList<>();
    for (Criterion criterion : criteria) {
      for (Hold hold : Hold.values()) {
        var question = new Question(hold, criterion);
        var chart =
            new Chart(Labels.quotaAxis(), Axis.percent("Mean risk of " + criterion.label()));
        chart.line(
            Labels.array(base.quotas()),
            Labels.array(base.meanRisks(question)),
            Style.of(Colors.GREY).sized(3.2).named(finished.get(0).name()));
        for (int i = 0; i < pairs.size(); i++) {
          Digest other = pairs.get(i).after();
          if (!other.meanRisks(question).isEmpty()) {
            chart.line(
                Labels.array(other.quotas()),
                Labels.array(other.meanRisks(question)),
                Style.nth(i, pairs.get(i).afterName()).sized(1.3));
          }
        }
        String words =
            "Mean risk of "
                + criterion.label()
                + " against quota. For "
                + finished.get(0).name()
                + " it "
                + Labels.course(base.quotas(), Labels.array(base.meanRisks(question)))
                + ". "
                + Labels.held(hold);
        figures.add(
            new Figure(
                "risk", "Risk", words, words, Labels.withPolicy(chart, statuses.subList(0, 1))));
      }
    }
    return new Section("Risk by quota", figures);
  }

  private Section detailSection(List<RunPair> pairs) {
    List<Block> blocks = new ArrayList<>();
    if (finished.size() > MOST_IN_DETAIL) {
      blocks.add(
          new Block.Paragraph(
              "This section and the one before show the first "
                  + MOST_IN_DETAIL
                  + " scenarios. \"catchlimit compare\" does the same for any two."));
    }
    blocks.add(
        new Block.Menus(
            List.of(
                new Block.Menu(
                    "run",
                    finished.get(0).name() + " against",
                    pairs.stream().map(RunPair::afterName).toList(),
                    0))));
    IntStream.range(0, pairs.size())
        .forEach(
            i ->
                blocks.add(
                    new Block.Shown(Map.of("run", i), true, new PairBlocks(pairs.get(i)).all())));
    return new Section("In detail", blocks);
  }

  /** NaN for a run that did not ask this. */
  private double[] limits(Hold hold, Criterion criterion, double status) {
    return limits.stream()
        .mapToDouble(
            run -> run.getOrDefault(List.of(new Question(hold, criterion), status), Double.NaN))
        .toArray();
  }
}
