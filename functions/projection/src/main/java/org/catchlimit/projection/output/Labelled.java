package org.catchlimit.projection.output;

import org.catchlimit.projection.model.Variable;

/** A variable, and what one of the files calls it. */
record Labelled(String label, Variable variable) {}
