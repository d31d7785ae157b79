/** What a run prints and writes, made from the records of the package {@code result} alone. */
package org.catchlimit.escapement.output;
