package org.catchlimit.core.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.jr.ob.api.ValueReader;
import com.fasterxml.jackson.jr.ob.api.ValueWriter;
import com.fasterxml.jackson.jr.ob.impl.JSONReader;
import com.fasterxml.jackson.jr.ob.impl.JSONWriter;
import java.io.IOException;
import org.catchlimit.core.text.Decimals;
import org.jspecify.annotations.Nullable;

/** A double as the tables write it, which is the same on every Java: 24000, 0.666, "Inf", "NA". */
final class DoubleBinding extends ValueReader implements ValueWriter {
  DoubleBinding() {
    super(Double.class);
  }

  @Override
  public void writeValue(JSONWriter writer, JsonGenerator out, Object value) throws IOException {
    double number = (Double) value;
    if (Double.isFinite(number)) {
      out.writeNumber(Decimals.plain(number));
    } else {
      out.writeString(Decimals.plain(number));
    }
  }

  @Override
  public @Nullable Object read(JSONReader reader, JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.VALUE_NULL)) {
      return null;
    }
    return switch (parser.getText()) {
      case "NA" -> Double.NaN;
      case "Inf" -> Double.POSITIVE_INFINITY;
      case "-Inf" -> Double.NEGATIVE_INFINITY;
      default -> parser.getDoubleValue();
    };
  }
}
