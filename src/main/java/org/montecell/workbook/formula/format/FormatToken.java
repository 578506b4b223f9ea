package org.montecell.workbook.formula.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.montecell.workbook.formula.value.NotComputed;

/**
 * A piece of a number format.
 *
 * @param code whether it stands for something. If so its text is in lower case, and otherwise it is shown as it is.
 * @param typed its text in the letter case of the format
 */
record FormatToken(String text, boolean code, String typed) {
    private static final Pattern NEXT = Pattern.compile(
            "(?is)\"(?<quoted>[^\"]*)\"?|\\\\(?<escaped>.)|(?<space>_.)|(?<fill>\\*.)|\\[\\$(?<currency>[^]-]*)(?:-(?:0*[48]09|en-(?:us|gb)|[12]|x-euro[12]))?]"
                    + "|(?<colour>\\[(?:black|blue|cyan|green|magenta|red|white|yellow|color ?\\d+)])"
                    + "|(?<code>general|am/pm|a/p|e[-+]|y+|m+|d+|h+|s+|\\[[^]]*]|[0#?.,%@;/ben])|(?<other>.)");

    /** The sections of a format, which semicolons part. */
    static List<List<FormatToken>> sections(String format) {
        List<List<FormatToken>> sections = new ArrayList<>();
        sections.add(new ArrayList<>());
        Matcher next = NEXT.matcher(format);
        while (next.find()) {
            String code = next.group("code");
            if (";".equals(code)) {
                sections.add(new ArrayList<>());
            } else {
                String shown = Stream.of("quoted", "escaped", "currency", "other")
                        .map(next::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(next.group("space") == null ? "" : " ");
                sections.get(sections.size() - 1)
                        .add(
                                code == null
                                        ? new FormatToken(shown, false, shown)
                                        : new FormatToken(code.toLowerCase(Locale.ROOT), true, code));
            }
        }
        return sections;
    }

    /** Whether it is a code that starts with one of these characters. */
    boolean startsWithAny(String characters) {
        return code && characters.indexOf(text.charAt(0)) >= 0;
    }

    boolean is(String expected) {
        return code && text.equals(expected);
    }

    boolean isDigit() {
        return startsWithAny("0#?");
    }

    static NotComputed unknown() {
        return new NotComputed("it gives TEXT a format that is not available here");
    }
}
