/** Learning when to exercise, and bounding what the learnt rule loses. */
package org.montecell.finance.engine.exercise;
