/**
 * The client that runs in LibreOffice's own Java and forwards calls to the server. It may use only {@code
 * workbook.spelling}, Jackson Core and UNO.
 */
package org.montecell.host.libreoffice;
