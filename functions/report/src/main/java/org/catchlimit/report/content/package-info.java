/**
 * What a report says, as values: sections of prose, tables and figures. Analyses make these, and
 * every format is written from them. Their text is never markup.
 */
package org.catchlimit.report.content;
