package org.catchlimit.escapement.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchlimit.core.contract.Outcome;
import org.catchlimit.core.contract.Output;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.text.Listing;
import org.catchlimit.report.Report;

/** Writes what the setting "outputs" asks for. */
public final class EscapementOutputs {
  private EscapementOutputs() {}

  public static Outcome write(Findings findings, Optional<Diagnostics> diagnostics, Results results)
      throws IOException {
    LimitAlarm.warn(findings, results.problems());
    for (YearFindings year : findings.years()) {
      Summary.warnOfExcluded(
          findings.inputs(), year.season(), year.leftOut().share(), results.problems());
    }
    List<Listing> listings =
        new ArrayList<>(
            List.of(AdviceFiles.quotaAdvice(findings), AdviceFiles.riskByQuota(findings)));
    diagnostics.ifPresent(
        found -> listings.addAll(List.of(found.sensitivity(), found.gridCheck())));
    if (results.wants(Output.TABLES, Output.ADVICE)) {
      listings.forEach(listing -> results.write(listing.fileName(), listing::writeCsv));
    }
    if (results.wants(Output.TABLES)) {
      ClassicFiles.write(findings, results);
    }
    if (Report.isWanted(results)) {
      listings.addAll(ClassicFiles.listings(findings));
      EscapementReport.of(findings, diagnostics, results)
          .write("RiskAnalysis_plots_" + findings.inputs().span() + ".pdf", listings);
    }
    return new Outcome(Summary.advice(findings, results.about().stock()), Digest.of(findings));
  }
}
