package org.catchlimit.core.contract;

/** The values of the setting "outputs". */
public enum Output {
  TABLES,
  WORKBOOK,
  REPORT,
  IMAGES,
  /** Only the few tables that hold the answer, for large batches. */
  ADVICE
}
