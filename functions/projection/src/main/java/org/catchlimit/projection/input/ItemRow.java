package org.catchlimit.projection.input;

/**
 * The values of one item of a stock file, such as a row by age.
 *
 * @param start the position of the first among the file's words
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ItemRow(String item, int start, double[] values) {}
