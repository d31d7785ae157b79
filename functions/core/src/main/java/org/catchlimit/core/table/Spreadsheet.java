package org.catchlimit.core.table;

import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import org.catchlimit.core.problem.InvalidInput;

/** A workbook that the user gave, in either of Excel's formats. */
interface Spreadsheet {
  /** Opens a workbook by what it is, since its ending often says otherwise. */
  static Spreadsheet open(String file, Supplier<byte[]> bytes) {
    byte[] content = bytes.get();
    if (content.length == 0) {
      throw new InvalidInput(file + ": it is empty. Save or upload it again.", true);
    }
    return HexFormat.of().formatHex(content, 0, Math.min(4, content.length)).equals("d0cf11e0")
        ? XlsFile.open(file, content)
        : XlsxFile.open(file, content, bytes);
  }

  static InvalidInput unreadable(String file) {
    return new InvalidInput(
        file
            + ": this workbook cannot be read. Open it in Excel and save it again as .xlsx, without a password.");
  }

  List<String> sheetNames();

  Source sheet(String name);
}
