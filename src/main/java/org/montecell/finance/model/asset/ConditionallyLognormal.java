package org.montecell.finance.model.asset;

/** A model whose price is lognormal given the path of its volatility, so that the last step of a European is a formula. */
public interface ConditionallyLognormal {}
