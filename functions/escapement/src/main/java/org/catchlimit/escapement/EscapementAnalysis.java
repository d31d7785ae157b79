package org.catchlimit.escapement;

import java.io.IOException;
import java.util.List;
import org.catchlimit.core.contract.Analysis;
import org.catchlimit.core.contract.Example;
import org.catchlimit.core.contract.Job;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.table.TableSpec;
import org.catchlimit.core.table.Tables;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Listing;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.input.EscapementSettings;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.output.Compared;

/** The escapement risk analysis for a stock that lives under a year. */
public final class EscapementAnalysis implements Analysis {
  private static final List<String> EXAMPLE_FILES =
      List.of(
          "catch_survey_data.csv",
          "inputtests.csv",
          "AlternativeQuotas.csv",
          "catchlimit.yaml",
          "SOURCE.md");

  @Override
  public String name() {
    return "escapement";
  }

  /** The indirect bounds read the other two tables as well, so only inputtests settles it. */
  @Override
  public Match match(Tables tables) {
    return tables.has(Inputs.TABLES.get(1))
        ? Match.CERTAIN
        : Inputs.TABLES.stream().anyMatch(tables::has) ? Match.POSSIBLE : Match.NO;
  }

  @Override
  public String needs() {
    return Words.and(Inputs.TABLES.stream().map(TableSpec::fileName).toList());
  }

  @Override
  public List<Setting<?>> settings() {
    return EscapementSettings.all();
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example("illex-2023", "Illex squid, as analysed in March 2023", EXAMPLE_FILES),
        new Example("illex-2022", "Illex squid, as analysed in 2022", EXAMPLE_FILES));
  }

  @Override
  public Job prepare(Tables tables, Settings settings, Problems problems) {
    Inputs inputs = Inputs.read(tables, settings, problems);
    return new EscapementJob(inputs, Slicing.plan(inputs, settings));
  }

  @Override
  public List<String> compare(List<Member> members, Results results) throws IOException {
    Listing listing = Compared.advice(members);
    results.write(listing.fileName(), listing::writeCsv);
    return List.of(
        "The advice of "
            + Decimals.count(members.size(), "scenario")
            + " is in "
            + listing.fileName()
            + ".");
  }
}
