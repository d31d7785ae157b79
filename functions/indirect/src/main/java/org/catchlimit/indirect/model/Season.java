package org.catchlimit.indirect.model;

import java.util.OptionalDouble;

/** One year's catch C, spring survey Is and fall survey If, in tonnes. Any may be missing. */
public record Season(int year, OptionalDouble caught, OptionalDouble spring, OptionalDouble fall) {}
