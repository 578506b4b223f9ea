package org.montecell.catalogue.schema.product;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.date.DateKeys;
import org.montecell.catalogue.schema.date.IndexKeys;
import org.montecell.catalogue.schema.date.PastFixings;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.catalogue.schema.key.Slips;
import org.montecell.catalogue.schema.key.Times;
import org.montecell.finance.date.BusinessCalendar;
import org.montecell.finance.date.ModelTime;
import org.montecell.finance.date.SwapConventions;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Pillars;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.product.DatedLegs;
import org.montecell.finance.product.Period;
import org.montecell.finance.product.SwapLegs;
import org.montecell.finance.product.SwapOption;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/** Reads the periods of a swap, cap or swaption: on an index's schedule, or else of equal length. */
public final class SwapTerms {
    static final Field<Optional<Input>> START =
            time("start", "When the first period starts. Default with an index: the spot date.");
    static final Field<Optional<Input>> EXPIRY = time(
                    "expiry", "When it may first be exercised. Default: on notice for the start.")
            .warningOf(Slips.EXPIRY);
    static final Field<Input> MATURITY = Field.<Input>required(
                    "maturity", "When the last period ends. A tenor counts from the start.", input -> input)
            .withExample("5")
            .warningOf(Slips.timeFrom(101));
    static final Field<Optional<Input>> TENOR = time("tenor", "The length of each period. Default: the index's.")
            .withExample("0.5")
            .warningOf(Slips.TENOR);
    static final Field<double[]> NOTIONALS = Field.withDefault(
            "notionals", "", "A list with one for each period. Default: 1 throughout.", Input::numbers);
    static final Field<Double> SPREAD = Field.withDefault(
                    "spread", "0", "Added to the floating rate, and not compounded.", Input::number)
            .warningOf(Slips.percentageFrom(0.2));
    static final Field<PastFixings> PAST_FIXINGS = Field.withDefault(
                    "past_fixings", "", "A table of date and rate, or one rate for every past date.", PastFixings::read)
            .warningOf(Slips.RATE);
    static final Field<Optional<Input>> EXERCISES = time(
            "exercises", "A list of when it may be exercised, or a count. Default: on notice for each fixed period.");

    /** Those that every such product has, after its own. */
    static final List<Field<?>> SHARED = Stream.<Field<?>>concat(
                    Stream.of(
                            MATURITY,
                            TENOR,
                            NOTIONALS,
                            IndexKeys.INDEX.warningOf(Slips::otherIndex),
                            PAST_FIXINGS,
                            IndexKeys.PAYMENT_LAG,
                            IndexKeys.CALENDAR),
                    IndexKeys.OF_AN_INDEX.stream())
            .toList();

    /** Dates a whole number of tenors apart miss that by leap days and holidays. */
    private static final double HOLIDAYS = 7 / 365.0;

    private final ParsedBlock block;
    private final Optional<SwapConventions> conventions;

    public SwapTerms(ParsedBlock block) {
        this.block = block;
        conventions = block.get(IndexKeys.INDEX).map(index -> IndexKeys.conventions(index, block));
        IndexKeys.OF_AN_INDEX.stream()
                .filter(key -> block.has(key) && conventions.isEmpty())
                .findFirst()
                .ifPresent(key -> {
                    throw new InvalidInputException(key.name() + " is given, but that needs an index");
                });
    }

    private static Field<Optional<Input>> time(String name, String help) {
        return Field.optional(name, help, input -> input);
    }

    private LocalDate today(String because) {
        return block.today()
                .orElseThrow(() -> new InvalidInputException(
                        because + " is given, so the model needs a date, or a curve as its rate"));
    }

    private BusinessCalendar calendar() {
        return conventions
                .map(SwapConventions::calendar)
                .or(() -> block.get(IndexKeys.CALENDAR))
                .orElse(BusinessCalendar.WEEKDAYS);
    }

    /** In years from today, and negative for a date that has passed. */
    private double timeOf(Input cell) {
        return Times.date(cell, calendar())
                .map(date -> ModelTime.of(date, today("a date")))
                .orElseGet(() -> Schedule.snapped(Keys.time(cell), 0));
    }

    private LocalDate dateOf(double time) {
        return ModelTime.dateAt(time, today("index"));
    }

    /** Empty once the last payment has passed. */
    public Optional<SwapLegs> legs() {
        double start = block.get(START)
                .map(this::timeOf)
                .or(() -> conventions.map(usual -> ModelTime.of(usual.spot(today("index")), today("index"))))
                .orElseThrow(() -> new InvalidInputException("start is missing, but is required"));
        return legsFrom(start, true);
    }

    /** The option, or nothing once its last exercise has passed. */
    public Optional<SwapOption> swaption(OptionType side, Function<SwapLegs, Double> strike, boolean bermudan) {
        Optional<Input> listed = block.get(EXERCISES).filter(given -> !Keys.isCount(given));
        Optional<Double> expiry = block.get(EXPIRY)
                .or(() -> listed.map(given -> given.items().get(0)))
                .map(this::exerciseTime);
        double start = block.get(START)
                .map(this::timeOf)
                .or(() -> expiry.map(time -> conventions
                        .map(usual -> ModelTime.of(usual.spot(dateOf(time)), today("index")))
                        .orElse(time)))
                .orElseThrow(
                        () -> new InvalidInputException("expiry is missing, but is required unless start is given"));
        double adjusted = conventions
                .map(usual -> ModelTime.of(usual.rule().adjust(dateOf(start)), today("index")))
                .orElse(start);
        double first = expiry.orElseGet(() -> notice(adjusted));
        Require.that(first <= adjusted, "expiry", first, "not be after the start, " + Decimals.rounded(adjusted, 6));
        return legsFrom(start, false).flatMap(legs -> {
            DoubleStream later = legs.fixed().stream()
                    .mapToDouble(Period::start)
                    .filter(time -> time > adjusted)
                    .map(this::notice);
            long most = !bermudan
                    ? 1
                    : block.get(EXERCISES)
                            .filter(Keys::isCount)
                            .map(count -> count.wholeNumberFrom(1))
                            .orElse(Long.MAX_VALUE);
            double[] exercises = listed.map(given -> given.items().stream().mapToDouble(this::exerciseTime))
                    .orElseGet(() ->
                            DoubleStream.concat(DoubleStream.of(first), later).limit(most))
                    .filter(time -> time >= 0)
                    .map(time -> snapped(time, legs))
                    .toArray();
            if (exercises.length == 0) {
                return Optional.empty();
            }
            SwapLegs entered = legs.from(exercises[0]);
            if (entered.periods().stream()
                    .anyMatch(period -> Double.isNaN(period.reset().rate().orElse(0)))) {
                throw new InvalidInputException("past_fixings has no rate for "
                        + dateOf(notice(entered.get(0).start())));
            }
            return Optional.of(SwapOption.swaption(
                    side, strike.apply(entered), entered, Schedule.of(EXERCISES.name(), exercises)));
        });
    }

    /** A time that was typed as a period's start is that start, to the bit. */
    private double snapped(double time, SwapLegs legs) {
        double near = conventions.isPresent() ? 0 : block.today().isPresent() ? HOLIDAYS : 1e-4;
        return legs.fixed().stream()
                .mapToDouble(Period::start)
                .filter(start -> start < time && time - start <= near && start >= 0)
                .findFirst()
                .orElse(time);
    }

    /** A tenor ends on a business day of the index. */
    private double exerciseTime(Input cell) {
        double time = timeOf(cell);
        return conventions
                .filter(any -> !DateKeys.isDate(cell))
                .map(usual -> ModelTime.of(usual.rule().adjust(dateOf(time)), today("index")))
                .orElse(time);
    }

    private double notice(double start) {
        return conventions
                .map(usual -> ModelTime.of(usual.notice(dateOf(start)), today("index")))
                .orElse(start);
    }

    /** An option needs no fixing of the periods that it can no longer enter, so for it a missing one is NaN. */
    private Optional<SwapLegs> legsFrom(double start, boolean needsFixings) {
        PastFixings known = block.get(PAST_FIXINGS);
        if (block.has(PAST_FIXINGS)) {
            today(PAST_FIXINGS.name());
        }
        Function<LocalDate, OptionalDouble> fixings = date -> {
            OptionalDouble rate = known.on(date, today("a date"));
            return rate.isEmpty() && !needsFixings && date.isBefore(today("a date"))
                    ? OptionalDouble.of(Double.NaN)
                    : rate;
        };
        Input maturity = block.get(MATURITY);
        List<Double> notionals = Pillars.list(block.get(NOTIONALS));
        if (conventions.isEmpty()) {
            return evenLegs(start, maturity, notionals, fixings);
        }
        LocalDate from = dateOf(start);
        LocalDate to = maturity.tenor()
                .map(tenor -> conventions.get().rule().after(from, tenor, 1))
                .orElseGet(() -> dateOf(timeOf(maturity)));
        if (!to.isAfter(from)) {
            throw new InvalidInputException("maturity is " + to + ", but must be after the start, " + from);
        }
        return new DatedLegs(conventions.get(), today("index"), fixings)
                .between(from, to, notionals, block.get(SPREAD));
    }

    private Optional<SwapLegs> evenLegs(
            double start, Input maturity, List<Double> notionals, Function<LocalDate, OptionalDouble> fixings) {
        double tenor = Times.length(block.get(TENOR)
                .orElseThrow(
                        () -> new InvalidInputException("tenor is missing, but is required unless index is given")));
        double end = maturity.tenor()
                .map(length -> block.today()
                        .map(today -> ModelTime.of(length.after(dateOf(start), 1, calendar()), today))
                        .orElse(start + length.years()))
                .orElseGet(() -> timeOf(maturity));
        double whole = Math.rint((end - start) / tenor);
        boolean nearly = block.today().isPresent()
                && whole >= 1
                && Math.abs(end - start - whole * tenor) <= HOLIDAYS + (end - start) / 1000;
        // A swap that has begun is laid out from its start, and then moved back.
        double begun = Math.min(0, start);
        int lag = block.get(IndexKeys.PAYMENT_LAG).orElse(0);
        List<Period> periods = new ArrayList<>();
        for (Period each : SwapLegs.of(start - begun, end - begun, nearly ? (end - start) / whole : tenor, notionals)
                .periods()) {
            double from = begun == 0 ? each.start() : onADay(each.start() + begun);
            double to = begun == 0 ? each.end() : onADay(each.end() + begun);
            double payment = lag == 0
                    ? to
                    : ModelTime.of(
                            calendar().shift(ModelTime.dateAt(to, today("payment_lag")), lag), today("payment_lag"));
            if (payment >= 0) {
                periods.add(new Period(
                        Math.max(0, from),
                        from,
                        Math.max(0, to),
                        payment,
                        each.accrual(),
                        each.notional(),
                        reset(from, fixings)));
            }
        }
        return periods.isEmpty() ? Optional.empty() : Optional.of(new SwapLegs(periods, periods, block.get(SPREAD)));
    }

    /** Today, if that is the nearest date. */
    private static double onADay(double time) {
        return Math.abs(time) < 0.5 / 365 ? 0 : time;
    }

    private Period.Reset reset(double fixing, Function<LocalDate, OptionalDouble> fixings) {
        OptionalDouble rate =
                fixing > 0 || block.today().isEmpty() ? OptionalDouble.empty() : fixings.apply(dateOf(fixing));
        if (rate.isEmpty() && fixing < 0) {
            throw new InvalidInputException("past_fixings has no rate for " + dateOf(fixing));
        }
        return Period.Reset.inAdvance(rate);
    }
}
