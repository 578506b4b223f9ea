/** The local server: its routes, the xlwings wire format, and the files of the Office.js add-in. */
package org.montecell.host.http;
