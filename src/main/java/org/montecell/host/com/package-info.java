/** The COM server that stands in for xlwings' own, and the VBA module that calls it. */
package org.montecell.host.com;
