package org.montecell.catalogue.function;

import java.util.List;
import org.montecell.catalogue.cell.Broadcast;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.finance.analytic.BlackScholesFormula;
import org.montecell.finance.analytic.TerminalLaw;
import org.montecell.finance.product.ClosedForm;
import org.montecell.math.check.Require;

/** Prices, Greeks and implied volatilities by formula. */
final class ClosedFormFunctions {
    private static final String BROADCASTS =
            "Any argument may be a range. A single row or column is repeated to fit the others, so a column of strikes and a row of expiries give a table. A bad cell fails alone.";

    private static final Field<BlackScholesFormula.Greek> NAME = Field.required(
            "name",
            "One of " + Words.choices(BlackScholesFormula.Greek.class) + ".",
            input -> input.keyword(BlackScholesFormula.Greek.class));
    private static final Field<Double> PRICE = Field.required("price", "The option's price today.", Input::number);
    private static final Field<Double> RATE =
            Field.required("rate", "The interest rate, continuously compounded, as a decimal.", Input::number);
    private static final Field<Double> VOL =
            Field.required("vol", "The volatility a year, as a decimal: 0.2 for 20%.", Input::number);
    private static final Field<Double> DIVIDEND = Field.withDefault(
            "dividend", "0", "The dividend yield or foreign rate, continuously compounded.", Input::number);

    private static final Field<Double> FORWARD = Field.required("forward", "The forward price or rate.", Input::number);
    private static final Field<Double> NORMAL_VOL =
            Field.required("vol", "The normal volatility a year, in units of the forward.", Input::number);
    private static final Field<Double> DISCOUNT = Field.withDefault(
            "discount",
            "1",
            "The discount factor, or an annuity.",
            input -> Require.positive(input.name(), input.number()));

    static final List<CellFunction> ALL = List.of(
            CellFunction.named("ANALYTIC", "The price of a product under a model by closed form or Fourier integral.")
                    .details("One number, or an error if there is no such formula.")
                    .parameters(Deal.MODEL, Deal.PRODUCT)
                    .example(PricingFunctions.HESTON, PricingFunctions.EUROPEAN)
                    .body(CellFunction.Cost.HEAVY, ClosedFormFunctions::analytic),
            CellFunction.named("BLACK", "Black's price of an option on a lognormal forward.")
                    .details(BROADCASTS)
                    .parameters(Keys.OPTION, FORWARD, Keys.STRIKE, Keys.YEARS, VOL, DISCOUNT)
                    .example("call", 0.04, 0.045, 2, 0.25, 0.92)
                    .body(
                            CellFunction.Cost.LIGHT,
                            call -> call.broadcast(at -> onForward(
                                    at,
                                    new TerminalLaw.Lognormal(
                                            Require.positive("forward", at.get(FORWARD)), deviation(at, VOL), 0)))),
            CellFunction.named(
                            "BACHELIER", "Bachelier's price of an option on a normal forward, which may be negative.")
                    .details(BROADCASTS)
                    .parameters(Keys.OPTION, FORWARD, Keys.STRIKE, Keys.YEARS, NORMAL_VOL, DISCOUNT)
                    .example("put", -0.002, 0, 2, "80bp")
                    .body(
                            CellFunction.Cost.LIGHT,
                            call -> call.broadcast(at -> onForward(
                                    at, new TerminalLaw.Gaussian(at.get(FORWARD), deviation(at, NORMAL_VOL))))),
            CellFunction.named("BLACK_SCHOLES", "The Black-Scholes price of a European option.")
                    .details(BROADCASTS)
                    .parameters(Keys.OPTION, Keys.SPOT, Keys.STRIKE, Keys.YEARS, RATE, VOL, DIVIDEND)
                    .example("call", 100, Grid.ofNumbers(1, 90, 100, 110), 1, 0.05, 0.2)
                    .body(
                            CellFunction.Cost.LIGHT,
                            call -> call.broadcast(at -> formula(at).price(at.get(VOL)))),
            CellFunction.named("BLACK_SCHOLES_GREEK", "A Black-Scholes Greek of a European option.")
                    .details(
                            "Per 1.00 of spot, volatility or rate. Theta is per year that passes, and 0 once the option has expired. "
                                    + BROADCASTS)
                    .parameters(NAME, Keys.OPTION, Keys.SPOT, Keys.STRIKE, Keys.YEARS, RATE, VOL, DIVIDEND)
                    .example("delta", "call", 100, 100, 1, 0.05, 0.2)
                    .body(
                            CellFunction.Cost.LIGHT,
                            call -> call.broadcast(at -> formula(at).greek(at.get(NAME), at.get(VOL)))),
            CellFunction.named("IMPLIED_VOL", "The Black-Scholes volatility that gives a European option's price.")
                    .details(
                            "A price equal to the intrinsic value of the forward gives 0. A price that no volatility gives is an error. "
                                    + BROADCASTS)
                    .parameters(Keys.OPTION, PRICE, Keys.SPOT, Keys.STRIKE, Keys.YEARS, RATE, DIVIDEND)
                    .example("call", 10.4505835722, 100, 100, 1, 0.05)
                    .body(
                            CellFunction.Cost.LIGHT,
                            call -> call.broadcast(at -> formula(at).impliedVol(at.get(PRICE)))));

    private ClosedFormFunctions() {}

    private static Grid analytic(Call call) {
        Deal deal = Deal.of(call);
        return Grid.of(ClosedForm.price(deal.model(), deal.product()) * deal.notional());
    }

    private static BlackScholesFormula formula(Broadcast.Element at) {
        return new BlackScholesFormula(
                at.get(Keys.OPTION),
                at.get(Keys.STRIKE),
                at.get(Keys.YEARS),
                at.get(Keys.SPOT),
                at.get(RATE),
                at.get(DIVIDEND));
    }

    private static double deviation(Broadcast.Element at, Field<Double> vol) {
        return Require.nonNegative("vol", at.get(vol)) * Math.sqrt(at.get(Keys.YEARS));
    }

    private static double onForward(Broadcast.Element at, TerminalLaw law) {
        return at.get(DISCOUNT) * law.option(at.get(Keys.OPTION), at.get(Keys.STRIKE));
    }
}
