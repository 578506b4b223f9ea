/** Installing, removing and diagnosing each host, for one user and with no administrator. */
package org.montecell.host.install;
