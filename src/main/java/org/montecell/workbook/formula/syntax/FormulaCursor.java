package org.montecell.workbook.formula.syntax;

import org.montecell.catalogue.cell.Words;
import org.montecell.workbook.formula.value.NotComputed;

/** A position in the text of a formula. */
final class FormulaCursor {
    static final char END = '\uffff';

    private final String text;
    private int at;

    FormulaCursor(String text) {
        this.text = text;
    }

    static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    static boolean isNamePart(char letter) {
        return letter < 128
                ? Character.isLetterOrDigit(letter) || letter == '_' || letter == '.' || letter == '\\' || letter == '?'
                : letter != END;
    }

    int position() {
        return at;
    }

    void moveTo(int position) {
        at = position;
    }

    boolean atEnd() {
        return at >= text.length();
    }

    char peek() {
        return peek(0);
    }

    char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : END;
    }

    char next() {
        if (atEnd()) {
            throw unexpected();
        }
        return text.charAt(at++);
    }

    boolean take(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    /** In any letter case. */
    boolean take(String expected) {
        boolean found = text.regionMatches(true, at, expected, 0, expected.length());
        at += found ? expected.length() : 0;
        return found;
    }

    void expect(char expected) {
        if (!take(expected)) {
            throw unexpected();
        }
    }

    /** Whether there was any space to skip. */
    boolean skipSpace() {
        int start = at;
        while (peek() == ' ' || peek() == '\n' || peek() == '\r' || peek() == '\t') {
            at++;
        }
        return at > start;
    }

    /** It may be empty. */
    String word() {
        int start = at;
        while (isNamePart(peek())) {
            at++;
        }
        return since(start);
    }

    void skipDigits() {
        while (isDigit(peek())) {
            at++;
        }
    }

    String since(int start) {
        return text.substring(start, at);
    }

    /** The text between the quote that comes next and its mate. A doubled quote stands for one. */
    String quoted() {
        char quote = next();
        StringBuilder read = new StringBuilder();
        for (char letter = next(); letter != quote || take(quote); letter = next()) {
            read.append(letter);
        }
        return read.toString();
    }

    NotComputed unexpected() {
        return new NotComputed("it cannot be read: "
                + (atEnd()
                        ? "it ends too soon"
                        : Words.quote(text.substring(at, at + 1)) + " is unexpected at character " + (at + 1)));
    }
}
