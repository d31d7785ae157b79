/**
 * Charts. An analysis describes a {@link org.catchlimit.report.chart.Chart} in the units of its
 * data; {@code Layout} fits the axes and labels, and gives a drawing in points.
 */
package org.catchlimit.report.chart;
