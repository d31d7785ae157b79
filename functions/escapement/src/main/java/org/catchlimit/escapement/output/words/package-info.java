/** The committee's words for the analysis's things, and sentences that several outputs share. */
package org.catchlimit.escapement.output.words;
