/** What passes between a model and a product: observables, and bundles of paths that hold them. */
package org.montecell.finance.path;
