package org.catchlimit.core.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonBinderTest {
  private enum Season {
    SPRING,
    FALL {
      @Override
      public String toString() {
        return "fall";
      }
    }
  }

  private record Year(int year, double biomass, Double f, boolean isFilled, Season season) {
    static final int FIRST = 1997;

    Year {
      if (year < FIRST) {
        throw new IllegalArgumentException("too early");
      }
    }

    @SuppressWarnings({"unused", "EffectivelyPrivate"}) // It must not be written.
    public boolean isFirst() {
      return year == FIRST;
    }
  }

  private record Stock(
      String name, List<Year> years, Map<Integer, List<Double>> risks, Map<String, Year> marked) {}

  private record Stocks(List<Stock> stocks) {}

  private static final Year FIRST = new Year(1997, 24000, null, true, Season.FALL);

  @Test
  void writesComponentsAloneInTheirOrderAndLeavesOutNulls() {
    assertThat(JsonBinder.line(FIRST))
        .isEqualTo("{\"year\":1997,\"biomass\":24000,\"isFilled\":true,\"season\":\"fall\"}");
  }

  @Test
  void writesDoublesAsTheTablesDo() {
    assertThat(JsonBinder.line(List.of(0.1 + 0.2, 1e5, 1e-20, Double.NaN, Map.of(1, -1 / 0.0))))
        .isEqualTo("[0.3,100000,1e-20,\"NA\",{\"1\":\"-Inf\"}]");
  }

  @Test
  void indentsAFileTheSameOnEverySystem() {
    assertThat(
            new String(
                JsonBinder.file(new Stock("é", List.of(), Map.of(1, List.of(1.0, 2.5)), null)),
                UTF_8))
        .isEqualTo(
            """
            {
              "name": "é",
              "years": [ ],
              "risks": {
                "1": [ 1, 2.5 ]
              }
            }
            """);
  }

  @Test
  void readsBackWhatItWrote() throws IOException {
    var odd = new Year(1998, Double.NaN, Double.POSITIVE_INFINITY, false, Season.SPRING);
    var risks =
        new TreeMap<>(Map.of(1997, List.of(0.5, Double.NEGATIVE_INFINITY), 1998, List.of(2.0)));
    var stock = new Stock("Illex", List.of(FIRST, odd), risks, Map.of("odd", odd));
    var stocks = new Stocks(List.of(stock, stock));
    assertThat(JsonBinder.read(JsonBinder.file(stock), Stock.class)).isEqualTo(stock);
    assertThat(JsonBinder.read(JsonBinder.file(stocks), Stocks.class)).isEqualTo(stocks);
  }

  @Test
  void passesOverUnknownFieldsAndLeavesMissingOnesNull() throws IOException {
    byte[] json = "{\"later\": {\"name\": [1]}, \"name\": \"Illex\"}".getBytes(UTF_8);
    assertThat(JsonBinder.read(json, Stock.class)).isEqualTo(new Stock("Illex", null, null, null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "[]",
        "\"text\"",
        "{\"year\": 1997",
        "{\"year\": 1}",
        "{\"isFilled\": {\"year\": 1997}}",
        "{\"year\": {\"year\": 1997}}",
        "{\"year\": 1997, \"f\": \"high\"}"
      })
  void refusesWhatDoesNotFit(String json) {
    assertThatThrownBy(() -> JsonBinder.read(json.getBytes(UTF_8), Year.class))
        .isInstanceOf(IOException.class);
  }
}
