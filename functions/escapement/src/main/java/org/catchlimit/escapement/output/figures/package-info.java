/** The figures of a run, each with its caption and alt text. */
package org.catchlimit.escapement.output.figures;
