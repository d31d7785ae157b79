/**
 * Turns an analysis's sections into the page, the PDF, the images and the workbook. Start at {@link
 * org.catchlimit.report.Report}. Nothing here knows fisheries, or any analysis's settings.
 */
package org.catchlimit.report;
