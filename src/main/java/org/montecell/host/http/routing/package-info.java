/** Plain HTTP: guards, limits and replies, with nothing about functions or cells. */
package org.montecell.host.http.routing;
