/**
 * Reads the settings and tables of the indirect methods into the model's values, and words what is
 * wrong or odd in them. {@link Inputs} is the way in.
 */
package org.catchlimit.indirect.input;
