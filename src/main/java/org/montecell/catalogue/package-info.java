/** The wing that declares every function and block type once, and turns cells into typed values and back. */
package org.montecell.catalogue;
