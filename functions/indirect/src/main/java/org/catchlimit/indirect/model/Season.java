package org.catchlimit.indirect.model;

import java.util.List;
import java.util.OptionalDouble;

/** One year's catch C, spring survey Is and fall survey If, in tonnes. Any may be missing. */
public record Season(int year, OptionalDouble caught, OptionalDouble spring, OptionalDouble fall) {
  public Season {
    for (OptionalDouble tonnes : List.of(caught, spring, fall)) {
      if (!(tonnes.orElse(0) >= 0)) {
        throw new IllegalArgumentException(
            "amounts must be from 0 up, but " + year + " has " + tonnes.getAsDouble());
      }
    }
  }
}
