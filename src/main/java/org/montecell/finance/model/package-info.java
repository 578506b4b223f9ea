/** What every model declares: how it is simulated, its risk factors and its parameters. No model knows any product. */
package org.montecell.finance.model;
