/**
 * A user's files as bytes: from a folder, a workbook or a zip, in whatever encoding, with a record
 * of which were read.
 */
package org.catchlimit.core.input;
