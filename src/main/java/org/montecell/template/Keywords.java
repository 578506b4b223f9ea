package org.montecell.template;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.montecell.cell.Words;
import org.montecell.random.Generator;

/** The choices that a template's drop-down offers for a key. */
public final class Keywords {
    private static final Map<String, List<String>> CHOICES = Map.of(
            "option", List.of("call", "put"),
            "side", List.of("payer", "receiver"),
            "average", List.of("arithmetic", "geometric"),
            "knock", List.of("up_out", "down_out", "up_in", "down_in"),
            "measure", List.of("risk_neutral", "forward"),
            "generator", Arrays.stream(Generator.values()).map(Words::of).toList());

    private Keywords() {}

    /** None for a key that takes no keyword. */
    public static String[] of(String key) {
        return CHOICES.getOrDefault(key, List.of()).toArray(String[]::new);
    }
}
