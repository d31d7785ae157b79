package org.catchlimit.core.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.jr.ob.api.ReaderWriterProvider;
import com.fasterxml.jackson.jr.ob.api.ValueReader;
import com.fasterxml.jackson.jr.ob.api.ValueWriter;
import com.fasterxml.jackson.jr.ob.impl.JSONReader;
import com.fasterxml.jackson.jr.ob.impl.JSONWriter;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** A time in ISO form. It is written in UTC, and read with any offset. */
final class InstantBinding extends ValueReader implements ValueWriter {
  private InstantBinding() {
    super(Instant.class);
  }

  static ReaderWriterProvider provider() {
    return new ReaderWriterProvider() {
      @Override
      public @Nullable ValueReader findValueReader(JSONReader reader, Class<?> type) {
        return type == Instant.class ? new InstantBinding() : null;
      }

      @Override
      public @Nullable ValueWriter findValueWriter(JSONWriter writer, Class<?> type) {
        return type == Instant.class ? new InstantBinding() : null;
      }
    };
  }

  @Override
  public void writeValue(JSONWriter writer, JsonGenerator out, Object value) throws IOException {
    out.writeString(value.toString());
  }

  @Override
  public @Nullable Object read(JSONReader reader, JsonParser parser) throws IOException {
    return parser.hasToken(JsonToken.VALUE_NULL)
        ? null
        : OffsetDateTime.parse(parser.getText()).toInstant();
  }
}
