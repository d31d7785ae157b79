package org.catchlimit.projection.output;

import java.util.List;

/** The rows of the two-year table, in order. */
enum Quantity {
  M("M"),
  TIER("Tier"),
  TOTAL_BIOMASS("Total biomass"),
  SSB("Female SSB"),
  B100("B100%"),
  B40("B40%"),
  B35("B35%"),
  F_OFL("F_OFL"),
  MAX_F_ABC("maxF_ABC"),
  F_ABC("F_ABC"),
  OFL("OFL"),
  MAX_ABC("maxABC"),
  ABC("ABC"),
  OVERFISHED("Overfished"),
  APPROACHING("Approaching overfished");

  static final List<Quantity> ALL = List.of(values());

  final String label;

  Quantity(String label) {
    this.label = label;
  }
}
