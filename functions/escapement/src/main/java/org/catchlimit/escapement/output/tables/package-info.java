/** The CSV files, and the tables of the page and the workbook. */
package org.catchlimit.escapement.output.tables;
