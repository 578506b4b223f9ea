/** CSV as the commands read and write it. */
package org.montecell.cli.csv;
