package org.montecell.schema;

import java.util.List;
import org.montecell.block.BlockFamily;
import org.montecell.block.BlockType;
import org.montecell.cell.Field;
import org.montecell.cell.Input;
import org.montecell.market.RateCurve;
import org.montecell.market.VolCurve;
import org.montecell.model.BlackScholes;
import org.montecell.model.Model;

/** The model blocks. */
public final class Models {
    public static final Field<Double> SPOT =
            Field.required("spot", "The asset's price today.", Input::number).withExample("100");

    private static final Field<VolCurve> VOL = Field.required(
                    "vol", "The volatility as a decimal, or a table of time and implied volatility.", Curves::vols)
            .withExample("0.2");
    private static final Field<RateCurve> RATE = Field.required(
                    "rate", "The continuously compounded rate, or a table of time and zero rate.", Curves::rates)
            .withExample("0.05");
    private static final Field<RateCurve> DIVIDEND = Field.withDefault(
            "dividend", "0", "The dividend yield or foreign rate, or a table of time and yield.", Curves::rates);

    private static final BlockType<Model> BLACK_SCHOLES = new BlockType<>(
            "black_scholes",
            "A lognormal asset.",
            List.of(SPOT, VOL, RATE, DIVIDEND),
            block -> new BlackScholes(block.get(SPOT), block.get(VOL), block.get(RATE), block.get(DIVIDEND)));

    public static final BlockFamily<Model> FAMILY = new BlockFamily<>("model", List.of(BLACK_SCHOLES));

    private Models() {}
}
