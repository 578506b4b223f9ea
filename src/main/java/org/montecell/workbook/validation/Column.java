package org.montecell.workbook.validation;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The columns of a check sheet. */
public enum Column {
    NAME("Name", true),
    ACTUAL("Actual", true),
    STANDARD_ERROR("Standard error", false),
    EXPECTED("Expected", true),
    TOLERANCE("Tolerance", true),
    SIGMAS("Sigmas", false),
    SOURCE("Source", false);

    private final String title;
    private final boolean required;

    Column(String title, boolean required) {
        this.title = title;
        this.required = required;
    }

    public String title() {
        return title;
    }

    boolean isRequired() {
        return required;
    }

    /** Case, spaces, punctuation and the s of Sigmas do not count. */
    static Optional<Column> titled(String text) {
        return Arrays.stream(values())
                .filter(column -> letters(column.title).equals(letters(text))
                        || letters(column.title).equals(letters(text) + "s"))
                .findFirst();
    }

    static String letters(String text) {
        return text.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
    }
}
