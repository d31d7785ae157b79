/**
 * Reads the original program's files, in four dialects, into the model's values, and words what is
 * wrong or odd in them. {@link Inputs} is the way in, and {@link TacInputs} for the TAC fit.
 */
package org.catchlimit.projection.input;
