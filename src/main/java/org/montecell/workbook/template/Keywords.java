package org.montecell.workbook.template;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.product.RateProducts;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.model.Measure;
import org.montecell.finance.product.asset.Asian;
import org.montecell.finance.product.asset.Barrier;
import org.montecell.math.random.Generator;

/** The choices that a template's drop-down offers for a key. */
public final class Keywords {
    private static final Map<String, List<String>> CHOICES = Map.of(
            "option", words(OptionType.values()),
            "side", words(RateProducts.Side.values()),
            "average", words(Asian.Average.values()),
            "knock", words(Barrier.Knock.values()),
            "measure", words(Measure.RISK_NEUTRAL, Measure.FORWARD),
            "generator", words(Generator.values()));

    private Keywords() {}

    /** None for a key that takes no keyword. */
    public static String[] of(String key) {
        return CHOICES.getOrDefault(key, List.of()).toArray(String[]::new);
    }

    private static List<String> words(Enum<?>... constants) {
        return Arrays.stream(constants).map(Words::of).toList();
    }
}
