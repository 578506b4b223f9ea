package org.montecell.functions;

import java.util.List;
import org.montecell.analytic.BlackScholesFormula;
import org.montecell.cell.Broadcast;
import org.montecell.cell.Field;
import org.montecell.cell.Grid;
import org.montecell.cell.Input;
import org.montecell.cell.Words;
import org.montecell.product.European;
import org.montecell.schema.Models;
import org.montecell.schema.Products;

/** Prices, Greeks and implied volatilities by formula. */
final class ClosedFormFunctions {
    private static final String BROADCASTS =
            "Any argument may be a range. A single row or column is repeated to fit the others, so a column of strikes and a row of expiries give a table.";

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

    static final List<CellFunction> ALL = List.of(
            CellFunction.named("BLACK_SCHOLES", "The Black-Scholes price of a European option.")
                    .details(BROADCASTS)
                    .parameters(Products.OPTION, Models.SPOT, Products.STRIKE, Products.EXPIRY, RATE, VOL, DIVIDEND)
                    .example("call", 100, Grid.ofNumbers(1, 90, 100, 110), 1, 0.05, 0.2)
                    .body(
                            CellFunction.Cost.LIGHT,
                            call -> call.broadcast(at -> formula(at).price(at.get(VOL)))),
            CellFunction.named("BLACK_SCHOLES_GREEK", "A Black-Scholes Greek of a European option.")
                    .details(
                            "Per 1.00 of spot, volatility or rate. Theta is per year that passes, and 0 once the option has expired. "
                                    + BROADCASTS)
                    .parameters(
                            NAME, Products.OPTION, Models.SPOT, Products.STRIKE, Products.EXPIRY, RATE, VOL, DIVIDEND)
                    .example("delta", "call", 100, 100, 1, 0.05, 0.2)
                    .body(
                            CellFunction.Cost.LIGHT,
                            call -> call.broadcast(at -> formula(at).greek(at.get(NAME), at.get(VOL)))),
            CellFunction.named("IMPLIED_VOL", "The Black-Scholes volatility that gives a European option's price.")
                    .details(
                            "A price equal to the intrinsic value of the forward gives 0. A price that no volatility gives is an error. "
                                    + BROADCASTS)
                    .parameters(Products.OPTION, PRICE, Models.SPOT, Products.STRIKE, Products.EXPIRY, RATE, DIVIDEND)
                    .example("call", 10.4505835722, 100, 100, 1, 0.05)
                    .body(
                            CellFunction.Cost.LIGHT,
                            call -> call.broadcast(at -> formula(at).impliedVol(at.get(PRICE)))));

    private ClosedFormFunctions() {}

    private static BlackScholesFormula formula(Broadcast.Element at) {
        European contract = new European(at.get(Products.OPTION), at.get(Products.STRIKE), at.get(Products.EXPIRY));
        return new BlackScholesFormula(contract, at.get(Models.SPOT), at.get(RATE), at.get(DIVIDEND));
    }
}
