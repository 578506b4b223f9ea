package org.montecell.catalogue.function;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.key.Curves;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.catalogue.schema.model.Calibration;
import org.montecell.finance.calibration.SwapRateVolatility;
import org.montecell.finance.market.Interpolation;
import org.montecell.finance.market.VolCurve;
import org.montecell.finance.model.rate.RateModel;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/** Curves and calibration. */
final class CurveFunctions {
    private static final Field<Input> TIMES =
            Field.rowByRow("times", "A time in years, or a range of them.", input -> input);
    private static final Field<Double> TIME = Field.required(TIMES.name(), TIMES.help(), Keys::time);
    private static final Field<VolCurve> VOLS =
            Field.required("vols", "A table of time and implied volatility.", Curves::vols);
    private static final Field<Interpolation> METHOD = Field.withDefault(
            "method",
            "linear",
            "How total variance is interpolated: linear or monotone_cubic.",
            input -> input.keyword(Interpolation.class));
    private static final Field<ParsedBlock> START = Field.required(
            "model",
            "A model block. The keys to be fitted are a first guess, and may be left out.",
            input -> InvalidInputException.within(input.name(), () -> ParsedBlock.parse(input.grid(), "type")));
    private static final Field<Input> QUOTES = Field.required(
            "quotes",
            "A table with a header. For an asset: expiry, strike, and vol or else price and option. For rates: a swaption's or cap's keys, and vol, normal_vol or price.",
            input -> input);
    private static final Field<Calibration.Options> OPTIONS =
            Field.withDefault("options", "", "See MC.HELP(\"calibration\").", Calibration.OPTIONS::read);

    static final List<CellFunction> ALL = List.of(
            CellFunction.named("DISCOUNT", "Discount factors from a rate or a curve.")
                    .details("The result has the shape of the times.")
                    .parameters(Keys.RATE, TIMES)
                    .example(Grid.ofNumbers(2, 1, 0.03, 5, 0.04), Grid.ofNumbers(3, 0.5, 2, 10))
                    .body(CellFunction.Cost.LIGHT, call -> atTimes(call, call.get(Keys.RATE)::discount)),
            CellFunction.named("VOL_INTERP", "Implied volatilities between the times of a table.")
                    .details("The result has the shape of the times. A table whose total variance falls is refused.")
                    .parameters(VOLS, TIMES, METHOD)
                    .example(
                            Grid.ofNumbers(2, 0.5, 0.3, 1, 0.25, 3, 0.22), Grid.ofNumbers(2, 0.75, 2), "monotone_cubic")
                    .body(
                            CellFunction.Cost.LIGHT,
                            call -> atTimes(call, call.get(VOLS).interpolatedBy(call.get(METHOD))::vol)),
            CellFunction.named(
                            "SWAPTION_VOL",
                            "The Black volatility that a rate model gives a swaption, or a cap or floor.")
                    .details(
                            "One number. For a swaption under lmm it is the approximation with its shape correction, and otherwise it is implied from the model's formula.")
                    .parameters(PricingFunctions.MODEL, PricingFunctions.PRODUCT)
                    .example(
                            "lmm; forward=4%; tenor=0.5; vol=20%; beta=0.1",
                            "swaption; side=payer; strike=4%; expiry=2; maturity=7; tenor=0.5")
                    .body(CellFunction.Cost.HEAVY, CurveFunctions::swaptionVol),
            CellFunction.named("CALIBRATE", "Fits a model to a table of option quotes.")
                    .details(
                            "The fitted model, as a text block. It minimises the squared errors in implied volatility, and refuses a poor fit.")
                    .parameters(START, QUOTES, OPTIONS)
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

    private static Grid atTimes(Call call, DoubleUnaryOperator curve) {
        return call.broadcast(List.of(call.get(TIMES)), at -> curve.applyAsDouble(at.get(TIME)));
    }

    private static Grid calibrate(Call call) {
        Calibration.Options options = call.get(OPTIONS);
        Calibration.Fit fit = Calibration.fit(call.get(START), call.get(QUOTES), options, call.job());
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
        if (!(call.get(PricingFunctions.MODEL) instanceof RateModel model)) {
            throw new InvalidInputException("model must be a model of interest rates");
        }
        return Grid.of(SwapRateVolatility.of(model, call.get(PricingFunctions.PRODUCT)));
    }
}
