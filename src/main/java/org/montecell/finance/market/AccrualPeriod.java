package org.montecell.finance.market;

/** A stretch of model time, and the year fraction that a day count gives it. */
public record AccrualPeriod(double start, double end, double accrual) {}
