/** Arithmetic as a graph that can be differentiated, and compiled to run over whole arrays. */
package org.montecell.math.expression;
