/** The way from every host to a function: scheduling, sharing, caching and the log of failures. */
package org.montecell.catalogue.dispatch;
