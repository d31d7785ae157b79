package org.catchlimit.projection.model;

/**
 * A fixed catch that no F takes.
 *
 * @param year of the calendar
 * @param ofl the stock's in that year, to judge the catch by
 */
public record CatchOutOfReach(
    String stock, Alternative alternative, int year, double fixedCatch, double ofl) {}
