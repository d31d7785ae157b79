package org.catchlimit.report.page;

/**
 * A figure as the page shows it.
 *
 * @param svg markup from {@link org.catchlimit.report.draw.Svg}, which has escaped its text
 */
public record PageFigure(int number, String caption, String svg) {}
