package org.montecell.catalogue.schema.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.asset.sde.Sde;
import org.montecell.finance.model.asset.sde.SdeCoefficients;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.formula.FormulaText;

/** The block of a user's own diffusion. */
final class SdeModel {
    private static final Field<List<String>> STATES = Field.required(
                    "states", "A list of names. The first is the asset.", Input::texts)
            .withExample("[S, V]");
    private static final Field<double[]> INITIAL = Field.required(
                    "initial", "Each state's value today.", Input::numbers)
            .withExample("[100, 0.04]");
    private static final Field<List<FormulaText>> DRIFT = Field.required(
                    "drift",
                    "A formula for each state, of the states, the parameters, the time T and the interest rate R.",
                    SdeModel::formulas)
            .withExample("[R*S, kappa*(0.04-V)]");
    private static final Field<List<FormulaText>> DIFFUSION = Field.required(
                    "diffusion",
                    "A formula for each state, which multiplies its own Brownian motion.",
                    SdeModel::formulas)
            .withExample("[SQRT(MAX(V,0))*S, xi*SQRT(MAX(V,0))]");
    private static final Field<IntFunction<CorrelationMatrix>> CORRELATION = Field.withDefault(
                    "correlation",
                    "0",
                    "Of the Brownian motions: a matrix, or one number for every pair.",
                    Keys::correlation)
            .withExample("-0.7");
    private static final Field<Long> ASSETS = Field.withDefault(
            "assets", "1", "How many of the first states are asset prices.", input -> input.wholeNumberFrom(1));

    static final Field<Map<String, Double>> PARAMETERS = Field.withDefault(
                    "parameters", "", "A table of name and value.", SdeModel::parameters)
            .withExample("[[kappa, 1.5], [xi, 0.3]]");

    static final BlockType<Model> TYPE = new BlockType<>(
            "sde",
            "Your own diffusion, as formulas.",
            List.of(STATES, INITIAL, DRIFT, DIFFUSION, Keys.RATE, CORRELATION, PARAMETERS, ASSETS),
            SdeModel::build);

    private SdeModel() {}

    private static Model build(ParsedBlock block) {
        List<String> states = block.get(STATES);
        return new Sde(
                new SdeCoefficients(states, block.get(PARAMETERS), block.get(DRIFT), block.get(DIFFUSION)),
                Arrays.stream(block.get(INITIAL)).boxed().toList(),
                block.get(CORRELATION).apply(states.size()),
                (int) Math.min(Integer.MAX_VALUE, block.get(ASSETS)),
                block.get(Keys.RATE));
    }

    private static List<FormulaText> formulas(Input input) {
        List<String> texts = input.texts();
        return IntStream.range(0, texts.size())
                .mapToObj(i -> FormulaText.parse(input.name() + (texts.size() > 1 ? " " + (i + 1) : ""), texts.get(i)))
                .toList();
    }

    private static Map<String, Double> parameters(Input given) {
        Input table = given.cells();
        if (table.grid().cells() > 0 && table.grid().columns() != 2) {
            throw new InvalidInputException(
                    given.name() + " has " + table.shape() + ", but each row must hold a name and a value");
        }
        Map<String, Double> values = new LinkedHashMap<>();
        for (int row = 0; row < table.grid().rows(); row++) {
            if (values.put(table.at(row, 0).text(), table.numberAt(row, 1)) != null) {
                throw new InvalidInputException(
                        given.name() + " has " + Words.quote(table.at(row, 0).text()) + " twice");
            }
        }
        return values;
    }
}
