package org.contend.core.metric;

/**
 * One bar of a histogram: the share of values from {@code from} up to, but without, {@code to}. A
 * whole number k alone is the bin from k to k + 1; a real number alone has {@code from == to}.
 */
public record Bin(double from, double to, Estimate share) {}
