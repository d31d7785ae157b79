package org.catchlimit.projection.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.text.Csv;
import org.catchlimit.projection.model.Alternative;
import org.catchlimit.projection.model.Dialect;
import org.catchlimit.projection.model.Projection;
import org.catchlimit.projection.model.Simulator;
import org.catchlimit.projection.model.Variable;

/**
 * spm_detail.csv and bigfile.out, which list every simulation. They can run to gigabytes, so the
 * partials do not carry them: the simulations are run again here, from the same random streams.
 */
final class DetailFiles {
  private static final int ROWS_AT_ONCE = 2_000;
  private static final int BYTES_IN_ROW = 170;
  private static final String COLUMNS =
      "Stock,Alt,Sim,Year,SSB,Rec,Tot_biom,SPR_Implied,F,Ntot,Catch,ABC,OFL,AvgAge,AvgAgeTot,SexRatio";
  private static final String OLDEST_COLUMNS = "Alternative Spp Yr ABC OFL Catch SSB F Tot_biom";

  private static final int[] DETAIL =
      slots(
          Variable.SSB,
          Variable.RECRUITS,
          Variable.TOTAL_BIOMASS,
          Variable.SPR,
          Variable.F,
          Variable.MATURE_NUMBERS,
          Variable.CATCH,
          Variable.ABC,
          Variable.OFL,
          Variable.MEAN_MATURE_AGE,
          Variable.MEAN_AGE,
          Variable.FEMALE_SHARE);
  private static final int[] BIG_IN_A =
      slots(
          Variable.ABC,
          Variable.OFL,
          Variable.CATCH,
          Variable.SSB,
          Variable.F,
          Variable.TOTAL_BIOMASS);
  private static final int[] MORE_IN_B =
      slots(Variable.SPR, Variable.MATURE_NUMBERS, Variable.FEMALE_SHARE);

  /** A stock's cells that are the same in every row. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Constant(byte[] csvName, byte[] name, byte[] referencePoints) {}

  /** Some rows of both files. */
  private record Piece(SixDigits detail, SixDigits big) {}

  private final Projection projection;
  private final Dialect dialect;
  private final List<Constant> constants;
  private final byte[][] years;

  DetailFiles(Projection projection) {
    this.projection = projection;
    dialect = projection.conventions().dialect();
    constants =
        projection.stocks().stream()
            .map(
                stock ->
                    new Constant(
                        Csv.plain().text(stock.name()).toBytes(),
                        stock.name().getBytes(UTF_8),
                        new SixDigits(',', 100)
                            .number(stock.points().b100())
                            .number(stock.points().b40())
                            .number(stock.points().b35())
                            .toBytes()))
            .toList();
    years =
        IntStream.rangeClosed(projection.firstYear(), projection.lastYear())
            .mapToObj(DetailFiles::text)
            .toArray(byte[][]::new);
  }

  void write(Results results) {
    results.write(
        "spm_detail.csv",
        detail -> results.write("bigfile.out", big -> write(detail, big, results.workers())));
  }

  private void write(OutputStream detail, OutputStream big, Workers workers) throws IOException {
    detail.write((COLUMNS + ",B100,B40,B35\n").getBytes(UTF_8));
    String bigColumns =
        switch (dialect) {
          case A -> OLDEST_COLUMNS;
          case B -> OLDEST_COLUMNS + " SPR_Implied Ntot SexRatio";
          case C, D -> COLUMNS.replace("Year", "Yr").replace(',', ' ');
        };
    big.write((bigColumns + "\n").getBytes(UTF_8));
    int size = Math.max(1, ROWS_AT_ONCE / (constants.size() * years.length));
    int pieces = (projection.simulations() + size - 1) / size;
    workers
        .fitting(3L * 2 * ROWS_AT_ONCE * BYTES_IN_ROW)
        .inOrder(
            "Detail files",
            projection.alternatives().size() * pieces,
            i ->
                piece(
                    projection.alternatives().get(i / pieces),
                    i % pieces * size,
                    Math.min(projection.simulations(), (i % pieces + 1) * size)),
            piece -> {
              piece.detail.writeTo(detail);
              piece.big.writeTo(big);
            });
  }

  private Piece piece(Alternative alternative, int first, int end) {
    int capacity = (end - first) * constants.size() * years.length * BYTES_IN_ROW;
    var piece = new Piece(new SixDigits(',', capacity), new SixDigits(' ', capacity));
    var simulator = new Simulator(projection, alternative, true);
    byte[] alt = text(alternative.number());
    for (int simulation = first; simulation < end; simulation++) {
      simulator.run(projection.luck(simulation));
      byte[] sim = text(simulation + 1);
      for (int stock = 0; stock < constants.size(); stock++) {
        for (int year = 0; year < years.length; year++) {
          row(piece, constants.get(stock), alt, sim, years[year], simulator.record(stock, year));
        }
      }
    }
    return piece;
  }

  private void row(
      Piece piece, Constant stock, byte[] alt, byte[] sim, byte[] year, double[] record) {
    int afterName = piece.detail.cells(stock.csvName).size();
    numbers(piece.detail.cells(alt).cells(sim).cells(year), record, DETAIL);
    if (dialect == Dialect.A || dialect == Dialect.B) {
      numbers(piece.big.cells(alt).cells(stock.name).cells(year), record, BIG_IN_A);
      if (dialect == Dialect.B) {
        numbers(piece.big, record, MORE_IN_B);
      }
    } else {
      piece.big.cells(stock.name).repeat(piece.detail, afterName);
    }
    piece.detail.cells(stock.referencePoints).endRow();
    piece.big.endRow();
  }

  private static void numbers(SixDigits out, double[] record, int[] slots) {
    for (int slot : slots) {
      out.number(record[slot]);
    }
  }

  private static byte[] text(int number) {
    return Integer.toString(number).getBytes(UTF_8);
  }

  private static int[] slots(Variable... variables) {
    return Arrays.stream(variables).mapToInt(Variable::slot).toArray();
  }
}
