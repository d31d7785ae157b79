package org.catchlimit.indirect.output;

import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.text.Listing;
import org.catchlimit.indirect.input.IndirectSettings;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.indirect.model.SpatialModel;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.content.Figure;

/** Whole-stock F over the grids of θ and φ, from a range of mean F on the grounds. */
record WholeStock(Range meanF, Settings settings) {
  static final String COLUMNS = "theta phi mean_f effective_f mean_f_low effective_f_low";

  Range range() {
    Range share =
        Range.of(
            settings.get(IndirectSettings.THETA).stream()
                .flatMapToDouble(
                    theta ->
                        settings.get(IndirectSettings.PHI).stream()
                            .mapToDouble(phi -> SpatialModel.wholeStockF(1, theta, phi))));
    return new Range(meanF.low() * share.low(), meanF.high() * share.high());
  }

  /** From the highest mean F. */
  Show.Grid grid() {
    return new Show.Grid(
        new Show.Levels("θ", settings.get(IndirectSettings.THETA)),
        new Show.Levels("φ", settings.get(IndirectSettings.PHI)),
        (theta, phi) -> SpatialModel.wholeStockF(meanF.high(), theta, phi));
  }

  Figure figure(String name, String title, String caption) {
    return grid()
        .figure(
            name,
            title,
            caption,
            Axis.linear("Density outside over density inside, φ"),
            Axis.fromZero("Whole-stock F per season"));
  }

  /** The rows of vms_effective_f.csv for one year, or for all. */
  void addRows(Object year, Listing.Rows rows) {
    for (double theta : settings.get(IndirectSettings.THETA)) {
      for (double phi : settings.get(IndirectSettings.PHI)) {
        rows.add(
            year,
            theta,
            phi,
            meanF.high(),
            SpatialModel.wholeStockF(meanF.high(), theta, phi),
            meanF.low(),
            SpatialModel.wholeStockF(meanF.low(), theta, phi));
      }
    }
  }
}
