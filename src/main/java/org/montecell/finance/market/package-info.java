/** What is known today: schedules, curves, surfaces and an asset's carry. */
package org.montecell.finance.market;
