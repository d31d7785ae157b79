package org.catchlimit.escapement.result;

import java.util.Optional;

/** The findings of a run, with the parts that only some runs ask for. */
public record RunResult(
    Findings findings, Optional<Diagnostics> diagnostics, Optional<FigureValues> figureValues) {}
