/** COM's structures and calls through JNA, with nothing about functions or cells. */
package org.montecell.host.com.ole;
