/**
 * The one table reader, for text files and workbooks. An analysis gives a {@link TableSpec} to
 * {@link Tables}, and reads each {@link Row}; a cell that cannot be read is reported with its
 * place.
 */
package org.catchlimit.core.table;
