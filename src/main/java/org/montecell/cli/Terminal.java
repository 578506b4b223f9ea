package org.montecell.cli;

/** Keeps a workbook's text from acting on the terminal. */
final class Terminal {
    private Terminal() {}

    /** The text on one line, with a space for each control character. */
    static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
