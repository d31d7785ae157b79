package org.catchlimit.report.draw;

/** A place in a drawing: x to the right, and y downwards. */
public record Point(double x, double y) {}
