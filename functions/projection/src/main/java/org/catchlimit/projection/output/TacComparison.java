package org.catchlimit.projection.output;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Listing;
import org.catchlimit.projection.model.TacObjective;
import org.catchlimit.report.Differences;
import org.catchlimit.report.Report;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.Section;

/** Sets the objectives of several TAC fits side by side. */
public final class TacComparison {
  private TacComparison() {}

  public static List<String> write(List<Member> members, Results results) {
    List<Member> finished = members.stream().filter(Member::finished).toList();
    List<TacObjective.Parts> objectives =
        finished.stream()
            .map(member -> member.manifest().details(TacDetails.class).parts())
            .toList();
    DataTable table =
        DataTable.grid(
            "Comparison",
            "Each fit's objective and its parts. Fits with other data or weights are not on one scale.",
            "scenario",
            IntStream.range(0, finished.size()).boxed().toList(),
            run -> DataTable.Entry.text(finished.get(run).name()),
            ObjectivePart.ALL,
            ObjectivePart::label,
            (run, part) -> DataTable.Entry.fixed(part.of(objectives.get(run)), 5));
    var listing =
        new Listing(
            "comparison",
            table.columns(),
            rows ->
                table
                    .rows()
                    .forEach(row -> rows.add(row.stream().map(TwoYearTable::plain).toArray())));
    results.write(listing.fileName(), listing::writeCsv);
    new Report(
            "TAC fits compared",
            List.of(
                new Section(
                    "The fits",
                    Stream.concat(Differences.failures(members).stream(), Stream.of(table))
                        .toList()),
                new Section("What differs", Differences.fromFirst(members))),
            results)
        .writePage();
    return List.of(
        "The objectives of "
            + Decimals.count(finished.size(), "fit")
            + " are in "
            + listing.fileName()
            + ".");
  }
}
