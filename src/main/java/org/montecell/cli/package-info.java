/** The commands. Each reads its flags, calls one wing below, and writes the outcome. */
package org.montecell.cli;
