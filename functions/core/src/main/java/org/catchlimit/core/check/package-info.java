/**
 * Finds the values that can be read but are probably not what the user meant: another unit, a
 * slipped digit, exchanged cells, a mistyped year, a total among the data. Every analysis hands its
 * columns to the same checks, which name the cell and the likely cause.
 */
package org.catchlimit.core.check;
