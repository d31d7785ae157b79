package org.catchlimit.projection.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.catchlimit.core.contract.CommonSettings;
import org.catchlimit.core.contract.Output;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.projection.model.Conventions;
import org.catchlimit.projection.model.Projection;
import org.catchlimit.projection.model.Stock;
import org.catchlimit.projection.model.TacSharing;

/**
 * A projection's folder, read and checked.
 *
 * @param assessmentYear Y, from which the two-year table and the status tests count
 * @param detail whether to write every simulation
 */
public record Inputs(String runName, Projection projection, int assessmentYear, boolean detail) {
  private static final int MOST_STOCK_YEARS = 5_000;
  private static final long MOST_DETAIL_ROWS = 20_000_000;

  /** Whether the folder has a file that only a projection has. */
  public static boolean isIn(InputFolder folder) {
    return folder.find(RunFiles.COMBINED).isPresent() || folder.find(RunFiles.SETUP).isPresent();
  }

  public static Inputs read(InputFolder folder, Settings settings, Problems problems) {
    RunFiles files = RunFiles.read(folder, settings, problems);
    Setup setup = files.setup();
    Conventions conventions = Switches.read(folder, files.dialect(), settings, problems);
    int years = settings.getOrAddToRunId(ProjectionSettings.YEARS, setup.years());
    int simulations = settings.getOrAddToRunId(ProjectionSettings.SIMULATIONS, setup.simulations());
    List<List<Double>> catches = fixedCatches(files.block(), settings, problems);
    if (catches.size() > years) {
      problems.warn(
          "The projection has "
              + Decimals.count(years, "year")
              + ", so the later fixed catches are not used.");
    }
    List<Stock> stocks = stocks(folder, files, problems);
    Optional<TacSharing> tacSharing =
        setup.tacModel()
            ? Optional.of(TacParameters.read(folder, files.block(), catches, problems))
            : Optional.empty();
    var recruitment =
        new RecruitmentReader(folder, files, conventions, simulations, settings, problems);
    problems.throwIfAny();
    CatchCheck.check(
        catches,
        stocks,
        setup.firstYear(),
        settings.isGiven(ProjectionSettings.CATCHES)
            ? settings.place(ProjectionSettings.CATCHES)
            : files.block().file(),
        problems);

    var projection =
        new Projection(
            stocks.stream().map(recruitment::assess).toList(),
            setup.alternatives(),
            conventions,
            catches,
            files.block().optimumYield(),
            tacSharing,
            setup.firstYear(),
            years,
            simulations,
            settings.get(ProjectionSettings.SEED),
            settings.get(ProjectionSettings.INITIAL_CV));
    var inputs =
        new Inputs(
            setup.runName(),
            projection,
            settings.getOrAddToRunId(ProjectionSettings.ASSESSMENT_YEAR, setup.firstYear()),
            settings.getOrAddToRunId(
                    ProjectionSettings.DETAIL,
                    setup.detail() ? ProjectionSettings.Toggle.YES : ProjectionSettings.Toggle.NO)
                == ProjectionSettings.Toggle.YES);
    inputs.checkSize(settings, problems);
    IdleSettings.warn(projection, setup, settings, problems);
    CatchCheck.refuseOutOfReach(projection);
    return inputs;
  }

  private void checkSize(Settings settings, Problems problems) {
    if (assessmentYear < projection.firstYear() || assessmentYear > projection.lastYear()) {
      problems.error(
          settings.place(ProjectionSettings.ASSESSMENT_YEAR),
          "found "
              + assessmentYear
              + "; expected a year of the projection, "
              + projection.firstYear()
              + " to "
              + projection.lastYear()
              + ".");
    }
    if (projection.stocks().size() * projection.years() > MOST_STOCK_YEARS) {
      problems.error(
          settings.place(ProjectionSettings.YEARS),
          "stocks times years is over the limit of "
              + Decimals.grouped(MOST_STOCK_YEARS)
              + ". Project fewer of either.");
    }
    long rows = (long) projection.cells().size() * projection.simulations();
    if (detail
        && rows > MOST_DETAIL_ROWS
        && settings.get(CommonSettings.OUTPUTS).contains(Output.TABLES)) {
      problems.error(
          settings.place(ProjectionSettings.SIMULATIONS),
          "writing every simulation would take "
              + Decimals.count(rows, "row")
              + ", and the limit is 20 million. Set projection.detail=no, or run fewer simulations.");
    }
  }

  /** Each stock's file is read even if another is bad. Results tell stocks apart by name. */
  private static List<Stock> stocks(InputFolder folder, RunFiles files, Problems problems) {
    List<Stock> stocks = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (CatchBlock.Listed listed : files.block().stocks()) {
      try {
        Tokens file = StockFile.open(folder, listed);
        Stock stock =
            StockFile.read(
                file,
                listed,
                files.dialect(),
                files.setup().recruitmentMode() == Setup.RecruitmentMode.FITTED_CURVE,
                problems);
        folder.warnIfGarbled(file.file, stock.name(), problems);
        String name = stock.name();
        for (int copy = 2; !names.add(name); copy++) {
          name = stock.name() + "_" + copy;
        }
        if (!name.equals(stock.name())) {
          problems.warn(
              listed.place(),
              "an earlier stock is also named "
                  + stock.name()
                  + ", so this one is called "
                  + name
                  + ".");
        }
        stocks.add(stock.named(name));
      } catch (InvalidInput fault) {
        problems.include(fault);
      }
    }
    return stocks;
  }

  /** The setting's catches, or else the file's, divided by each stock's scale divisor. */
  private static List<List<Double>> fixedCatches(
      CatchBlock block, Settings settings, Problems problems) {
    int stocks = block.stocks().size();
    List<List<Double>> rows = settings.find(ProjectionSettings.CATCHES).orElse(block.catches());
    List<Double> all = rows.stream().flatMap(List::stream).toList();
    boolean flat = rows.stream().allMatch(row -> row.size() == 1) && all.size() % stocks == 0;
    if (!flat && !rows.stream().allMatch(row -> row.size() == stocks)) {
      problems.error(
          settings.place(ProjectionSettings.CATCHES),
          "each year needs a catch for each stock, and there "
              + (stocks == 1
                  ? "is 1. Give a plain list, such as [900, 950]."
                  : "are " + stocks + ". Give a list for each year, inside one list."));
      throw problems.failure();
    }
    return IntStream.range(0, all.size() / stocks)
        .mapToObj(
            year ->
                IntStream.range(0, stocks)
                    .mapToObj(j -> all.get(year * stocks + j) / block.stocks().get(j).divisor())
                    .toList())
        .toList();
  }
}
