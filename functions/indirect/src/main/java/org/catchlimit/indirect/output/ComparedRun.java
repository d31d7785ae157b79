package org.catchlimit.indirect.output;

import java.util.ArrayList;
import java.util.List;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.text.Words;

/** What is compared of one run. */
record ComparedRun(
    String name, List<Bound> bounds, List<IndirectDetails.Year> envelope, List<String> cautions) {
  /** With any shared years, it gains the envelope's mean over those. */
  static ComparedRun of(Member member, List<Integer> shared) {
    IndirectDetails details = IndirectDetails.of(member);
    List<Bound> bounds =
        new ArrayList<>(details.bounds().stream().map(IndirectDetails.StoredBound::bound).toList());
    if (!shared.isEmpty() && !details.averagedYears().isEmpty()) {
      bounds.add(
          new Bound(
              Bound.Quantity.B0,
              Bound.Source.ENVELOPE_SHARED,
              details.meanOver(shared),
              "Mean over the years that every run's envelope has (" + Words.years(shared) + ")."));
    }
    List<String> cautions = new ArrayList<>(details.cautions());
    if (!details.saysWhatYearsRestOn()) {
      cautions.add(
          "An earlier release made this run. Its means take in any year without a fall survey, whose bounds follow from the assumed F alone. Run it again to leave those out.");
    }
    return new ComparedRun(member.name(), bounds, details.envelope(), cautions);
  }

  SideBySide.Column column() {
    return new SideBySide.Column(name, bounds);
  }
}
