package org.catchlimit.indirect.output;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.catchlimit.core.math.Sums;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.text.Listing;
import org.catchlimit.indirect.input.IndirectSettings;
import org.catchlimit.indirect.model.Effort;

/** The CSV files of vessel monitoring. */
record VmsFiles(List<VmsYear> years, Settings settings) {
  private static final int LORENZ_STEPS = 100;

  Listing summary() {
    return byYear(
        "vms_summary",
        "vessels towing_pings cells cells_hidden area_fished_nm2 swept_area_nm2 gini pings_per_cell_day mean_f_low mean_f_high effective_f_low effective_f_high",
        (year, rows) -> {
          Effort effort = year.effort();
          rows.add(
              year.inFile(),
              effort.vessels(),
              effort.pings(),
              effort.cells().size(),
              effort.cells().stream().filter(cell -> !cell.isShown()).count(),
              Sums.of(effort.cells().stream().mapToDouble(Effort.Cell::area)),
              effort.swept(),
              effort.gini(),
              effort.pingsPerVisit(),
              year.meanF().low(),
              year.meanF().high(),
              year.wholeStockF().low(),
              year.wholeStockF().high());
        });
  }

  List<Listing> details() {
    return List.of(
        byYear(
            "vms_virtual_area",
            "gamma q virtual_area",
            (year, rows) ->
                overGammaAndQ(
                    (gamma, q) ->
                        rows.add(year.inFile(), gamma, q, year.model().virtualArea(q, gamma)))),
        byYear(
            "vms_mean_f",
            "gamma q mean_f pooled_mean_f",
            (year, rows) ->
                overGammaAndQ(
                    (gamma, q) ->
                        rows.add(
                            year.inFile(),
                            gamma,
                            q,
                            year.model().meanF(q, gamma),
                            year.pooled().meanF(q, gamma)))),
        byYear(
            "vms_effective_f",
            WholeStock.COLUMNS,
            (year, rows) -> year.wholeStock().addRows(year.inFile(), rows)),
        byYear("vms_lorenz", "share_of_cells share_of_effort", VmsFiles::lorenz),
        byYear("vms_move_on", "pings cell_days q implied_gamma", this::moveOn),
        byYear(
            "vms_cells",
            "latitude longitude towing_pings swept_area_nm2 cell_area_nm2",
            VmsFiles::cells));
  }

  private void overGammaAndQ(BiConsumer<Double, Double> visitor) {
    settings
        .get(IndirectSettings.GAMMA)
        .forEach(gamma -> settings.get(IndirectSettings.Q).forEach(q -> visitor.accept(gamma, q)));
  }

  private static void lorenz(VmsYear year, Listing.Rows rows) {
    double[] curve = year.effort().lorenz(LORENZ_STEPS);
    for (int step = 0; step < curve.length; step++) {
      rows.add(year.inFile(), (double) step / LORENZ_STEPS, curve[step]);
    }
  }

  private void moveOn(VmsYear year, Listing.Rows rows) {
    List<Double> levels = settings.get(IndirectSettings.Q);
    for (Effort.Visits visits : year.effort().visits()) {
      levels.forEach(
          q -> rows.add(year.inFile(), visits.pings(), visits.count(), q, visits.impliedGamma(q)));
    }
    levels.forEach(
        q ->
            rows.add(
                year.inFile(),
                "all",
                year.effort().visitCount(),
                q,
                year.effort().impliedGamma(q)));
  }

  /** Not for all years: that less the years shown would give away a year that is hidden. */
  private static void cells(VmsYear year, Listing.Rows rows) {
    if (year.effort().year().isPresent()) {
      year.effort().cells().stream()
          .filter(Effort.Cell::isShown)
          .sorted(
              Comparator.comparingDouble(Effort.Cell::latitude)
                  .thenComparingDouble(Effort.Cell::longitude))
          .forEach(
              cell ->
                  rows.add(
                      year.inFile(),
                      cell.latitude(),
                      cell.longitude(),
                      cell.pings(),
                      cell.swept(),
                      cell.area()));
    }
  }

  private Listing byYear(String name, String columns, BiConsumer<VmsYear, Listing.Rows> source) {
    return new Listing(
        name,
        List.of(("year " + columns).split(" ", -1)),
        rows -> years.forEach(year -> source.accept(year, rows)));
  }
}
