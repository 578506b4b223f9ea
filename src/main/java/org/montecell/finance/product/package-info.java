/**
 * What every product declares, and the parts that products are built from: cash flows, periods and rights of exercise.
 */
package org.montecell.finance.product;
