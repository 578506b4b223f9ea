/** Market quotes, and how far a model is from each. */
package org.montecell.finance.calibration;
