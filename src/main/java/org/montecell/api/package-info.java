/**
 * Montecell as a Java library. Start at {@link org.montecell.api.Montecell}.
 *
 * <p>This package is the whole supported API, and it keeps working in later releases. Every other package is internal,
 * and may change in any release.
 */
@NullMarked
package org.montecell.api;

import org.jspecify.annotations.NullMarked;
