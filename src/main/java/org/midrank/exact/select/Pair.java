package org.midrank.exact.select;

/** The two sample values behind a Walsh average or a difference. */
public record Pair(double first, double second) {}
