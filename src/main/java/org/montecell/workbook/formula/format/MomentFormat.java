package org.montecell.workbook.formula.format;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.TypedText;
import org.montecell.workbook.formula.value.WorkbookDates;

/** A date or a time in one section of a format, with English names. */
final class MomentFormat {
    private static final List<String> WEEKDAYS =
            List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

    private final List<FormatToken> tokens;
    private final WorkbookDates dates;
    private final long seconds;

    /** The digits after the seconds' decimal point. */
    private final String decimals;

    MomentFormat(List<FormatToken> tokens, double serial, WorkbookDates dates) {
        NotComputed.unless(serial >= 0 || dates == WorkbookDates.FROM_1900, "it gives TEXT a negative date");
        ErrorSignal.require(dates.holds(serial), Err.VALUE);
        this.tokens = tokens;
        this.dates = dates;
        int places = (int) tokens.stream().filter(token -> token.is("0")).count();
        ErrorSignal.require(places <= 3 && tokens.stream().noneMatch(token -> token.startsWithAny("#?")), Err.VALUE);
        for (FormatToken token : tokens) {
            // Beside [h], Excel makes h elapsed too.
            if (token.startsWithAny("[")
                    && tokens.stream()
                            .anyMatch(other -> other.startsWithAny(token.text().substring(1, 2)))) {
                throw FormatToken.unknown();
            }
        }
        long perSecond = BigInteger.TEN.pow(places).longValue();
        long ticks = Math.round(serial * 86_400 * (double) perSecond);
        seconds = ticks / perSecond;
        decimals = Long.toString(perSecond + ticks % perSecond).substring(1);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        int place = 0;
        for (int i = 0; i < tokens.size(); i++) {
            FormatToken token = tokens.get(i);
            if (token.is("0") && (place > 0 || (i > 0 && tokens.get(i - 1).is(".")))) {
                text.append(decimals.charAt(place++));
            } else {
                text.append(!token.code() || token.startsWithAny(".,/") ? token.text() : field(i));
            }
        }
        return text.toString();
    }

    private String field(int index) {
        String code = tokens.get(index).text();
        int length = code.length();
        int serial = (int) (seconds / 86_400);
        WorkbookDates.Day day = dates.day(serial);
        long hour = seconds / 3600 % 24;
        return switch (code.charAt(0)) {
            case 'y' -> length <= 2 ? padded(day.year() % 100, 2) : padded(day.year(), 2);
            case 'd' ->
                length <= 2
                        ? padded(day.day(), length)
                        : name(WEEKDAYS.get(dates.weekday(serial)), Math.min(4, length));
            case 'm' ->
                length > 2
                        ? name(TypedText.MONTHS.get(day.month() - 1), length)
                        : padded(isMinutes(index) ? seconds / 60 % 60 : day.month(), length);
            case 'h' ->
                padded(
                        tokens.stream().anyMatch(token -> token.startsWithAny("a")) ? (hour + 11) % 12 + 1 : hour,
                        length);
            case 's' -> padded(seconds % 60, length);
            case 'a' ->
                length > 3
                        ? (hour < 12 ? "AM" : "PM")
                        : String.valueOf(tokens.get(index).typed().charAt(hour < 12 ? 0 : 2));
            default -> elapsed(code);
        };
    }

    private String elapsed(String code) {
        if (!code.matches("\\[(h+|m+|s+)]")) {
            throw FormatToken.unknown();
        }
        return padded(seconds / (code.charAt(1) == 'h' ? 3600 : code.charAt(1) == 'm' ? 60 : 1), code.length() - 2);
    }

    /** An m is for minutes after hours, or beside seconds. */
    private boolean isMinutes(int index) {
        Predicate<FormatToken> isField = token -> token.startsWithAny("ymdhs[");
        return tokens.subList(0, index).stream()
                        .filter(isField)
                        .reduce((earlier, later) -> later)
                        .filter(token ->
                                token.text().contains("h") || token.text().contains("s"))
                        .isPresent()
                || tokens.stream()
                        .skip(index + 1L)
                        .filter(isField)
                        .findFirst()
                        .filter(token -> token.text().contains("s"))
                        .isPresent();
    }

    private static String name(String full, int letters) {
        return Character.toUpperCase(full.charAt(0))
                + full.substring(1, letters == 3 ? 3 : letters == 5 ? 1 : full.length());
    }

    private static String padded(long number, int letters) {
        return (number < 10 && letters > 1 ? "0" : "") + number;
    }
}
