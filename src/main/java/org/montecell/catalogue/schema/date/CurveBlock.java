package org.montecell.catalogue.schema.date;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.catalogue.cell.TextSyntax;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.finance.calibration.CurveBootstrap;
import org.montecell.finance.date.DayCounter;
import org.montecell.finance.date.ModelTime;
import org.montecell.finance.date.RateIndex;
import org.montecell.finance.date.Roll;
import org.montecell.finance.date.SwapConventions;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.product.DatedLegs;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/**
 * A curve as the quotes that it is bootstrapped from. Its text is a block within {@code curve(...)}, so that it can stand as
 * the value of a key in another block.
 */
public final class CurveBlock {
    private static final int MAX_QUOTES = 200;
    private static final int MAX_NESTING = 4;

    /** A quote above this is a percentage. One below the lesser is a decimal. */
    private static final double MOST_RATE = 0.6;

    private static final double SURELY_DECIMAL = 0.15;

    /** It may be in the quotes that CSV puts round it. */
    private static final Pattern SHAPE =
            Pattern.compile("(?is)\\s*(?:\"?curve\\s*\\((.*)\\)\"?|(?:type\\s*=\\s*)?curve\\s*;(.*))\\s*");

    public static final Field<LocalDate> DATE = Field.required("date", "The valuation date.", Input::date);
    public static final Field<RateIndex> INDEX =
            Field.required("index", "One of " + Words.choices(RateIndex.class) + ".", IndexKeys::index);
    public static final Field<Grid> QUOTES = Field.required(
            "quotes",
            "A table of tenor or end date, and par rate. It may be unsorted, with a header and blank rows.",
            CurveBlock::quotes);

    private static final Field<Optional<Input>> DISCOUNT = Field.optional(
            "discount", "The curve that the quoted swaps are discounted on. Default: this one.", input -> input);
    private static final Field<RateCurve.Between> INTERPOLATION = Field.withDefault(
            "interpolation",
            "log_linear",
            "Of discount factors: log_linear or monotone_cubic. Of zero rates: linear_zero.",
            input -> Words.choose(
                    input.name(),
                    input.text(),
                    List.of(
                            RateCurve.Between.LOG_LINEAR,
                            RateCurve.Between.LINEAR_ZERO,
                            RateCurve.Between.MONOTONE_CUBIC),
                    Words::of));

    public static final BlockType<ParsedBlock> OPTIONS = new BlockType<>(
            "curve_options",
            "How MC.CURVE bootstraps. The index gives whatever is left out.",
            Stream.concat(
                            Stream.of(
                                    DISCOUNT,
                                    INTERPOLATION,
                                    IndexKeys.PAYMENT_LAG,
                                    IndexKeys.CALENDAR,
                                    IndexKeys.TENOR),
                            IndexKeys.OF_AN_INDEX.stream())
                    .toList(),
            block -> block);

    private static final BlockType<ParsedBlock> WHOLE = new BlockType<>(
            "curve",
            "",
            Stream.concat(Stream.of(DATE, INDEX, QUOTES), OPTIONS.keys().stream())
                    .toList(),
            block -> block);

    /** A bootstrapped curve, with times from its own date. */
    public record Curve(
            LocalDate date, RateIndex index, DayCounter dayCount, RateCurve rates, boolean hasDiscountCurve) {
        /** From a later date, it is the forward curve. */
        public RateCurve asOf(Optional<LocalDate> today) {
            double later = ModelTime.of(today.orElse(date), date);
            if (later < 0) {
                throw new InvalidInputException(
                        "the curve is of " + date + ", which is after the date, " + today.orElseThrow());
            }
            return later == 0 ? rates : rates.seenFrom(later);
        }
    }

    /** Many cells use one curve. It is a class of its own, so that a call with no curve does not build it. */
    private static final class Known {
        static final Cache<String, Curve> CURVES = Caffeine.newBuilder()
                .maximumWeight(2_000_000)
                .<String, Curve>weigher((text, curve) -> 1000 + text.length())
                .executor(Runnable::run)
                .build();
    }

    private CurveBlock() {}

    /** The curve's text, once it has been bootstrapped. */
    public static String write(LocalDate date, RateIndex index, Grid quotes, ParsedBlock options) {
        String rows = TextSyntax.write(quotes);
        String own = options.toText();
        String text = "curve(date=" + date + "; index=" + Words.of(index) + "; quotes="
                + (quotes.rows() == 1 ? "[" + rows + "]" : rows) + (own.isEmpty() ? "" : "; " + own) + ")";
        Require.that(
                text.length() <= 32_767,
                "the length of the curve's text",
                text.length(),
                "be within a cell's limit of 32,767");
        curve(text, 0);
        return text;
    }

    /** The curve, if that is what an input holds. */
    public static Optional<Curve> find(Input input) {
        return find(input, 0);
    }

    private static Optional<Curve> find(Input input, int depth) {
        Grid grid = input.grid().trimmed();
        return grid.cells() == 1 && grid.get(0, 0) instanceof Value.Text text && isCurve(text.text())
                ? Optional.of(InvalidInputException.within(input.name(), () -> curve(text.text(), depth)))
                : Optional.empty();
    }

    public static boolean isCurve(String text) {
        return text.length() > 20 && SHAPE.matcher(text).matches();
    }

    /** No lock is held while it is built, so two calls that start together may both build it. */
    private static Curve curve(String text, int depth) {
        Curve known = Known.CURVES.getIfPresent(text);
        if (known != null) {
            return known;
        }
        Require.that(depth < MAX_NESTING, "the depth of curves within curves", depth, "be below " + MAX_NESTING);
        Curve built = bootstrap(
                WHOLE.read(new Input("curve", Grid.of(SHAPE.matcher(text).replaceFirst("$1$2")))), depth);
        Known.CURVES.put(text, built);
        return built;
    }

    private static Curve bootstrap(ParsedBlock block, int depth) {
        LocalDate date = block.get(DATE);
        SwapConventions conventions = IndexKeys.conventions(block.get(INDEX), block);
        Optional<RateCurve> discount = block.get(DISCOUNT)
                .map(input -> find(input, depth + 1)
                        .orElseThrow(() -> new InvalidInputException("discount must be a curve from MC.CURVE"))
                        .asOf(Optional.of(date)));
        Input table = new Input(QUOTES.name(), block.get(QUOTES));
        List<CurveBootstrap.ParQuote> quotes = IntStream.range(0, table.grid().rows())
                .mapToObj(row -> quote(table.at(row, 0), table.numberAt(row, 1), conventions, date))
                .toList();
        return new Curve(
                date,
                block.get(INDEX),
                conventions.floating().dayCount(),
                CurveBootstrap.of(quotes, date, discount, block.get(INTERPOLATION)),
                discount.isPresent());
    }

    /** Up to its own tenor, a term rate is quoted as a deposit. ON runs from today for a day, and all else from the spot date. */
    private static CurveBootstrap.ParQuote quote(Input label, double rate, SwapConventions usual, LocalDate today) {
        boolean overnight = label.isWord("on");
        LocalDate start = overnight ? Roll.FOLLOWING.adjust(today, usual.calendar()) : usual.spot(today);
        LocalDate end = overnight
                ? usual.calendar().shift(start, 1)
                : label.tenor()
                        .map(tenor -> usual.rule().after(start, tenor, 1))
                        .orElseGet(label::date);
        if (!usual.rule().adjust(end).isAfter(start)) {
            throw new InvalidInputException("the quote for " + label.text() + " ends on " + end
                    + ", but must end after the spot date, " + start);
        }
        boolean deposit = overnight
                || (!usual.isOvernight()
                        && usual.dates(start, end, usual.floating().tenor()).size() == 2);
        SwapConventions conventions = deposit
                ? new SwapConventions(usual.rule(), 0, 0, usual.floating(), usual.floating(), usual.isOvernight())
                : usual;

        return new CurveBootstrap.ParQuote(
                label.text(),
                new DatedLegs(conventions, today)
                        .between(start, end, List.of(), 0)
                        .orElseThrow(),
                rate);
    }

    /** The clean table: a tenor or an ISO date, and a decimal. */
    private static Grid quotes(Input input) {
        TwoColumns table = TwoColumns.read(input, "a tenor or an end date, and a rate");
        int count = table.rows().size();
        Require.that(
                count >= 1 && count <= MAX_QUOTES,
                "the number of quotes",
                count,
                "be from 1 to the limit of " + MAX_QUOTES);
        TwoColumns.Row largest = Collections.max(
                table.rows(),
                Comparator.comparingDouble(row -> Math.abs(row.value().number())));
        double size = Math.abs(largest.value().number());
        boolean headed =
                table.heading().contains("%") && !largest.value().text().contains("%");
        if (headed
                ? size > SURELY_DECIMAL && size <= MOST_RATE
                : size > MOST_RATE && !largest.value().text().contains("%")) {
            throw new InvalidInputException(
                    largest.value().name() + " is " + largest.value().text() + ", which looks like a percentage: write "
                            + largest.value().text() + "%, or a decimal");
        }
        GridBuilder clean = new GridBuilder();
        for (TwoColumns.Row row : table.rows()) {
            Input label = row.label();
            clean.row(
                    label.isWord("on") || label.isWord("o/n")
                            ? "ON"
                            : DateKeys.isDate(label)
                                    ? label.date().toString()
                                    : DateKeys.period(label).toString(),
                    headed && size > MOST_RATE && !row.value().text().contains("%")
                            ? NumberText.parse(row.value().name(), row.value().text() + "%")
                            : row.value().number());
        }
        return clean.build();
    }
}
