package org.montecell.workbook.formula.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.NotComputed;

/** One section of a format for numbers: digits, with a decimal point, thousands, percent, an exponent or a fraction. */
final class DigitFormat {
    /** The characters that General uses, but for a sign. */
    private static final int GENERAL_WIDTH = 11;

    private final List<FormatToken> tokens = new ArrayList<>();
    private boolean grouped;

    /** The power of ten by which percent signs and trailing commas scale the number. */
    private int scale;

    DigitFormat(List<FormatToken> written) {
        for (int i = 0; i < written.size(); i++) {
            FormatToken token = written.get(i);
            boolean afterDigit = !tokens.isEmpty()
                    && (tokens.get(tokens.size() - 1).isDigit()
                            || tokens.get(tokens.size() - 1).is("."));
            if (token.is(",") && afterDigit) {
                boolean inside = written.stream()
                        .skip(i)
                        .filter(next -> !next.is(","))
                        .findFirst()
                        .filter(FormatToken::isDigit)
                        .isPresent();
                grouped |= inside;
                scale -= inside ? 0 : 3;
            } else if (token.is("e") || token.startsWithAny("bn@")) {
                throw FormatToken.unknown();
            } else {
                scale += token.is("%") ? 2 : 0;
                tokens.add(token);
            }
        }
    }

    /** A positive number in the General format. */
    static String general(double number) {
        BigDecimal exact = Coercion.shown(number).stripTrailingZeros();
        int exponent = exact.precision() - exact.scale() - 1;
        BigDecimal fixed = exact.setScale(Math.max(0, GENERAL_WIDTH - 2 - Math.max(0, exponent)), RoundingMode.HALF_UP)
                .stripTrailingZeros();
        if (fixed.toPlainString().length() <= GENERAL_WIDTH && (exponent >= -4 || fixed.compareTo(exact) == 0)) {
            return fixed.toPlainString();
        }
        return new DigitFormat(FormatToken.sections(Math.abs(exponent) < 100 ? "0.#####E+00" : "0.####E+00")
                        .get(0))
                .apply(number)
                .replace(".E", "E");
    }

    /** A number that rounds to 0 loses its sign. */
    String apply(double number) {
        BigDecimal size = Coercion.shown(Math.abs(number)).scaleByPowerOfTen(scale);
        String text = unsigned(size);
        boolean rounds = tokens.stream().anyMatch(FormatToken::isDigit)
                && tokens.stream().noneMatch(token -> token.startsWithAny("e"));
        return number < 0 && !tokens.isEmpty() && !(rounds && text.equals(unsigned(BigDecimal.ZERO)))
                ? "-" + text
                : text;
    }

    private String unsigned(BigDecimal size) {
        if (indexOf(tokens, "general") < tokens.size()) {
            NotComputed.unless(
                    tokens.stream().noneMatch(FormatToken::isDigit),
                    FormatToken.unknown().reason());
            return tokens.stream()
                    .map(token -> token.is("general") ? general(size.doubleValue()) : token.text())
                    .collect(Collectors.joining());
        }
        int exponent = Math.min(indexOf(tokens, "e+"), indexOf(tokens, "e-"));
        if (exponent < tokens.size()) {
            return scientific(size, exponent);
        }
        int slash = indexOf(tokens, "/");
        return slash < tokens.size() && digits(tokens) > 0 ? fraction(size, slash) : decimal(tokens, size);
    }

    private String decimal(List<FormatToken> part, BigDecimal size) {
        int point = indexOf(part, ".");
        List<FormatToken> after = part.subList(point, part.size());
        int places = digits(after);
        String all = size.setScale(places, RoundingMode.HALF_UP).toPlainString();
        String whole = (places == 0 ? all : all.substring(0, all.length() - places - 1)).replaceFirst("^0", "");
        String decimals = all.substring(all.length() - places).replaceFirst("0+$", "");
        StringBuilder text = new StringBuilder(integer(part.subList(0, point), whole));
        text.append(digits(part.subList(0, point)) == 0 && !after.isEmpty() ? whole : "");
        int place = 0;
        for (FormatToken token : after) {
            text.append(
                    !token.isDigit()
                            ? token.text()
                            : place < decimals.length() ? decimals.substring(place, place + 1) : padding(token));
            place += token.isDigit() ? 1 : 0;
        }
        return text.toString();
    }

    /** Fills the places from the right. The first takes all the digits that are left. */
    private String integer(List<FormatToken> part, String number) {
        StringBuilder text = new StringBuilder();
        int places = digits(part);
        int place = places - 1;
        for (FormatToken token : part) {
            if (!token.isDigit()) {
                text.append(token.text());
                continue;
            }
            for (int power = place == places - 1 ? Math.max(place, number.length() - 1) : place;
                    power >= place;
                    power--) {
                String digit = power < number.length()
                        ? String.valueOf(number.charAt(number.length() - 1 - power))
                        : padding(token);
                text.append(digit).append(grouped && power > 0 && power % 3 == 0 ? digit.replaceAll("\\d", ",") : "");
            }
            place--;
        }
        return text.toString();
    }

    /** With several places before the point, the exponent is a multiple of their number. */
    private String scientific(BigDecimal size, int mark) {
        List<FormatToken> mantissa = tokens.subList(0, mark);
        int point = indexOf(mantissa, ".");
        int before = digits(mantissa.subList(0, point));
        boolean plain = mark + 1 < tokens.size() && tokens.get(mark + 1).isDigit() && scale == 0 && !grouped;
        if (!plain
                || (size.signum() == 0
                        && mantissa.subList(0, point).stream().anyMatch(token -> token.startsWithAny("#?")))) {
            throw FormatToken.unknown();
        }
        int step = Math.max(1, before);
        int exponent = size.signum() == 0
                ? 0
                : Math.floorDiv(size.precision() - size.scale() - Math.min(1, before), step) * step;
        BigDecimal rounded =
                size.scaleByPowerOfTen(-exponent).setScale(digits(mantissa) - before, RoundingMode.HALF_UP);
        exponent += rounded.compareTo(BigDecimal.ONE.scaleByPowerOfTen(before)) >= 0 ? step : 0;
        String sign = exponent < 0 ? "-" : tokens.get(mark).is("e+") ? "+" : "";
        return decimal(mantissa, size.scaleByPowerOfTen(-exponent))
                + tokens.get(mark).typed().charAt(0)
                + sign
                + integer(tokens.subList(mark + 1, tokens.size()), Integer.toString(Math.abs(exponent)));
    }

    /** Only over a denominator that the format gives, as in the 32nds of {@code 0 00/32}. */
    private String fraction(BigDecimal size, int slash) {
        int start = slash;
        while (start > 0 && tokens.get(start - 1).isDigit()) {
            start--;
        }
        String below = tokens.stream().skip(slash + 1L).map(FormatToken::text).collect(Collectors.joining());
        if (start == slash || !below.matches("[1-9]\\d{0,4}") || indexOf(tokens, ".") < tokens.size()) {
            throw FormatToken.unknown();
        }
        BigDecimal denominator = new BigDecimal(below);
        BigDecimal parts = size.multiply(denominator).setScale(0, RoundingMode.HALF_UP);
        List<FormatToken> front = tokens.subList(0, start);
        BigDecimal[] mixed =
                digits(front) > 0 ? parts.divideAndRemainder(denominator) : new BigDecimal[] {BigDecimal.ZERO, parts};
        String top = integer(tokens.subList(start, slash), mixed[1].toPlainString()) + "/" + below;
        if (mixed[1].signum() == 0
                && digits(front) > 0
                && !tokens.get(slash - 1).is("0")) {
            NotComputed.unless(
                    tokens.get(slash - 1).is("?"), FormatToken.unknown().reason());
            return integer(front, mixed[0].toPlainString()) + " ".repeat(top.length());
        }
        return integer(front, mixed[0].signum() == 0 ? "" : mixed[0].toPlainString()) + top;
    }

    private static String padding(FormatToken place) {
        return place.is("0") ? "0" : place.is("?") ? " " : "";
    }

    private static int digits(List<FormatToken> part) {
        return (int) part.stream().filter(FormatToken::isDigit).count();
    }

    /** The size of the list if it is not there. */
    private static int indexOf(List<FormatToken> part, String code) {
        return IntStream.range(0, part.size())
                .filter(i -> part.get(i).is(code))
                .findFirst()
                .orElse(part.size());
    }
}
