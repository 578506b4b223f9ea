package org.montecell.template;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.montecell.cell.Words;
import org.montecell.model.Measure;
import org.montecell.product.OptionType;
import org.montecell.product.asset.Asian;
import org.montecell.product.asset.Barrier;
import org.montecell.random.Generator;
import org.montecell.schema.product.RateProducts;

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
