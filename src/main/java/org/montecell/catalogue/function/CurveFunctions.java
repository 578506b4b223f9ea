package org.montecell.catalogue.function;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.date.CurveBlock;
import org.montecell.catalogue.schema.date.DateKeys;
import org.montecell.catalogue.schema.key.Curves;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.catalogue.schema.model.Calibration;
import org.montecell.finance.calibration.SwapRateVolatility;
import org.montecell.finance.date.DayCounter;
import org.montecell.finance.date.ModelTime;
import org.montecell.finance.market.Interpolation;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.VolCurve;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/** Curves and calibration. */
final class CurveFunctions {
    private static final Field<Input> TIMES =
            Field.rowByRow("times", "A time in years, a date or a tenor, or a range of them.", input -> input);
    private static final Field<Double> TIME = Field.required(TIMES.name(), TIMES.help(), Keys::time);
    private static final Field<VolCurve> VOLS =
            Field.required("vols", "A table of time and implied volatility.", Curves::vols);
    private static final Field<Interpolation> METHOD = Field.withDefault(
            "method",
            "linear",
            "How total variance is interpolated: linear or monotone_cubic.",
            input -> input.keyword(Interpolation.class));
    private static final Field<ParsedBlock> START = Field.required(
            "model", "A model block. The keys to be fitted are a first guess, and may be left out.", Deal::parse);
    private static final Field<Input> QUOTES = Field.required(
            "quotes",
            "A table with a header. For an asset: expiry, strike, and vol or else price and option. For rates: a swaption's or cap's keys, and vol, normal_vol or price, or a grid of expiry by length.",
            input -> input);
    private static final Field<Calibration.Options> OPTIONS =
            Field.withDefault("options", "", "See MC.HELP(\"calibration\").", Calibration.OPTIONS::read);

    private static final Field<Optional<ParsedBlock>> BERMUDAN = Field.optional(
            "product",
            "A Bermudan swaption. The volatilities are then fitted to its co-terminal swaptions, interpolated from the quotes.",
            Deal::parse);
    private static final Field<SwapRateVolatility.Convention> CONVENTION = Field.withDefault(
            "convention",
            "black",
            "Either black or normal.",
            input -> input.keyword(SwapRateVolatility.Convention.class));
    private static final Field<Optional<LocalDate>> TODAY =
            Field.optional("date", "The valuation date, for dates and tenors. Default: that of a curve.", Input::date);
    private static final Field<ParsedBlock> CURVE_OPTIONS = Field.withDefault(
            "options",
            "",
            "Such as discount or payment_lag. See MC.HELP(\"curve_options\").",
            CurveBlock.OPTIONS::read);
    private static final Field<Input> FROM =
            Field.rowByRow("start", "When the period starts: a time, a date or a tenor.", input -> input);
    private static final Field<Input> TO = Field.rowByRow("end", "When it ends.", input -> input);
    private static final Field<Optional<DayCounter>> DAY_COUNT =
            Field.optional("day_count", "Default: that of the curve's index, or else act/365f.", DateKeys::dayCount);

    static final List<CellFunction> ALL = List.of(
            CellFunction.named("CURVE", "A curve from the quotes of swaps on an index.")
                    .details(
                            "One cell of text, which holds the quotes and can stand wherever a rate is accepted. It has been checked by bootstrapping.")
                    .parameters(CurveBlock.DATE, CurveBlock.INDEX, CurveBlock.QUOTES, CURVE_OPTIONS)
                    .example(
                            "2026-10-08",
                            "sofr",
                            new GridBuilder()
                                    .row("1Y", 0.0355)
                                    .row("5Y", 0.0352)
                                    .build())
                    .body(
                            CellFunction.Cost.HEAVY,
                            call -> Grid.of(CurveBlock.write(
                                    call.get(CurveBlock.DATE),
                                    call.get(CurveBlock.INDEX),
                                    call.get(CurveBlock.QUOTES),
                                    call.get(CURVE_OPTIONS)))),
            CellFunction.named("FORWARD_RATE", "The simple forward rate between two times, from a rate or a curve.")
                    .details("The start and the end may be ranges. Dates are taken as they are, and not rolled.")
                    .parameters(Keys.RATE, FROM, TO, DAY_COUNT, TODAY)
                    .example(Grid.ofNumbers(2, 1, 0.03, 5, 0.04), 1, 2)
                    .body(CellFunction.Cost.LIGHT, CurveFunctions::forwardRate),
            CellFunction.named("DISCOUNT", "Discount factors from a rate or a curve.")
                    .details("The result has the shape of the times.")
                    .parameters(Keys.RATE, TIMES, TODAY)
                    .example(Grid.ofNumbers(2, 1, 0.03, 5, 0.04), Grid.ofNumbers(3, 0.5, 2, 10))
                    .body(
                            CellFunction.Cost.LIGHT,
                            call -> atTimes(call, today(call), call.get(Keys.RATE, today(call))::discount)),
            CellFunction.named("VOL_INTERP", "Implied volatilities between the times of a table.")
                    .details("The result has the shape of the times. A table whose total variance falls is refused.")
                    .parameters(VOLS, TIMES, METHOD, TODAY)
                    .example(
                            Grid.ofNumbers(2, 0.5, 0.3, 1, 0.25, 3, 0.22), Grid.ofNumbers(2, 0.75, 2), "monotone_cubic")
                    .body(
                            CellFunction.Cost.LIGHT,
                            call -> atTimes(
                                    call,
                                    call.get(TODAY),
                                    call.get(VOLS, call.get(TODAY)).interpolatedBy(call.get(METHOD))::vol)),
            CellFunction.named(
                            "SWAPTION_VOL",
                            "The Black or normal volatility that a rate model gives a swaption, or a cap or floor.")
                    .details(
                            "One number. For a swaption under lmm it is the approximation with its shape correction, and otherwise it is implied from the model's formula.")
                    .parameters(Deal.MODEL, Deal.PRODUCT, CONVENTION)
                    .example(
                            "lmm; forward=4%; tenor=0.5; vol=20%; beta=0.1",
                            "swaption; side=payer; strike=4%; expiry=2; maturity=7; tenor=0.5")
                    .body(CellFunction.Cost.HEAVY, CurveFunctions::swaptionVol),
            CellFunction.named("CALIBRATE", "Fits a model to a table of option quotes.")
                    .details(
                            "The fitted model, as a text block. It minimises the squared errors in implied volatility, and refuses a poor fit.")
                    .parameters(START, QUOTES, OPTIONS, BERMUDAN)
                    .example(
                            "variance_gamma; spot=100; rate=3%",
                            new GridBuilder()
                                    .row("expiry", "strike", "vol")
                                    .row(1, 80, 0.24)
                                    .row(1, 100, 0.205)
                                    .row(1, 120, 0.18)
                                    .build())
                    .body(CellFunction.Cost.HEAVY, CurveFunctions::calibrate));

    private CurveFunctions() {}

    private static Optional<LocalDate> today(Call call) {
        return call.get(TODAY).or(() -> CurveBlock.find(call.given(Keys.RATE)).map(CurveBlock.Curve::date));
    }

    private static Grid atTimes(Call call, Optional<LocalDate> today, DoubleUnaryOperator curve) {
        return call.broadcast(List.of(call.get(TIMES, today)), at -> curve.applyAsDouble(at.get(TIME)));
    }

    private static Grid forwardRate(Call call) {
        Optional<LocalDate> today = today(call);
        RateCurve curve = call.get(Keys.RATE, today);
        Optional<DayCounter> dayCount = call.get(DAY_COUNT)
                .or(() -> CurveBlock.find(call.given(Keys.RATE)).map(CurveBlock.Curve::dayCount));
        if (dayCount.isPresent() && today.isEmpty()) {
            throw new InvalidInputException("day_count is given, but that needs a date, or a curve as the rate");
        }
        Field<Double> from = Field.required(FROM.name(), "", Keys::time);
        Field<Double> to = Field.required(TO.name(), "", Keys::time);
        return call.broadcast(List.of(call.get(FROM, today), call.get(TO, today)), at -> {
            // A day count needs whole days.
            DoubleUnaryOperator day = time -> dayCount.isPresent() ? Math.rint(365 * time) / 365 : time;
            double start = day.applyAsDouble(at.get(from));
            double end = day.applyAsDouble(at.get(to));
            double accrual = dayCount.map(count -> count.between(
                            ModelTime.dateAt(start, today.orElseThrow()), ModelTime.dateAt(end, today.orElseThrow())))
                    .orElse(end - start);
            Require.that(accrual > 0, "the years from start to end", accrual, "be positive");
            return StrictMath.expm1(curve.integral(end) - curve.integral(start)) / accrual;
        });
    }

    private static Grid calibrate(Call call) {
        Calibration.Options options = call.get(OPTIONS);
        Calibration.Fit fit =
                Calibration.fit(call.get(START), call.get(QUOTES), options, call.get(BERMUDAN), call.job());
        double worst = fit.errors().get(fit.worst());
        if (options.report()) {
            GridBuilder table = new GridBuilder()
                    .row("model", fit.model().toText())
                    .row("rms_error", fit.rootMeanSquare())
                    .row("largest_error", worst)
                    .row(
                            "warnings",
                            fit.rootMeanSquare() > fit.maxError()
                                    ? "the fit is poor: rms_error is above max_error"
                                    : "none");
            IntStream.range(0, fit.errors().size())
                    .forEach(i -> table.row("error_" + (i + 1), fit.errors().get(i)));
            return table.build();
        }
        if (fit.rootMeanSquare() > fit.maxError()) {
            throw new InvalidInputException("the fit is poor: the root-mean-square error in volatility is "
                    + Decimals.rounded(fit.rootMeanSquare(), 3) + ", and quote "
                    + (fit.worst() + 1) + " is out by " + Decimals.rounded(worst, 3) + ", but max_error is "
                    + Decimals.exact(fit.maxError())
                    + ". Use report=true to see it, or raise max_error");
        }
        return Grid.of(fit.model().toText());
    }

    private static Grid swaptionVol(Call call) {
        Deal deal = Deal.of(call);
        if (deal.model().assets() > 0) {
            throw new InvalidInputException("model must be a model of interest rates");
        }
        return Grid.of(SwapRateVolatility.of(deal.model(), deal.product(), call.get(CONVENTION)));
    }
}
