package org.montecell.finance.engine.greeks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.montecell.finance.model.RiskFactor;

/**
 * Which Greeks are wanted.
 *
 * @param names each is a Greek, a key of the model, or one of the sets {@code standard}, {@code first_order} and {@code all}
 * @param keys the input that a key of the model names, if it is one
 */
public record Selection(List<String> names, Function<String, Optional<RiskFactor>> keys) {
    public static final Selection STANDARD = of("standard");

    /** With more assets than this, the standard set leaves out the pairs. */
    private static final int MAX_PAIRED = 4;

    public Selection {
        names = List.copyOf(names);
    }

    public static Selection of(String... names) {
        return new Selection(List.of(names), name -> Optional.empty());
    }

    public static boolean isSet(String name) {
        return Set.of("standard", "first_order", "all").contains(name);
    }

    /** The derivatives, each once. The value is not among them. */
    List<Derivative> among(List<RiskFactor> factors) {
        List<RiskFactor> spots = ofKind(factors, RiskFactor.Kind.SPOT).toList();
        List<Derivative> all = new ArrayList<>();
        spots.forEach(spot -> all.add(Derivative.first(spot)));
        spots.forEach(spot -> all.add(Derivative.gamma(spot, spot)));
        ofKind(factors, RiskFactor.Kind.STANDARD).forEach(factor -> all.add(Derivative.first(factor)));
        all.add(Derivative.THETA);
        Stream.concat(ofKind(factors, RiskFactor.Kind.PILLAR), ofKind(factors, RiskFactor.Kind.BUCKET))
                .forEach(factor -> all.add(Derivative.first(factor)));
        for (int i = 0; i < spots.size(); i++) {
            for (int j = i + 1; j < spots.size(); j++) {
                all.add(Derivative.gamma(spots.get(i), spots.get(j)));
            }
        }
        ofKind(factors, RiskFactor.Kind.CORRELATION).forEach(factor -> all.add(Derivative.first(factor)));
        Map<String, Derivative> chosen = new LinkedHashMap<>();
        names.stream()
                .flatMap(name -> named(name, all, spots.size()))
                .forEach(derivative -> chosen.putIfAbsent(derivative.name(), derivative));
        return List.copyOf(chosen.values());
    }

    /** Whether the user asked for this Greek by name, so that it must not be left out. */
    boolean insistsOn(Derivative derivative) {
        return names.contains(derivative.name());
    }

    private Stream<Derivative> named(String name, List<Derivative> all, int assets) {
        return switch (name) {
            case "value" -> Stream.empty();
            case "all" -> all.stream();
            case "first_order" -> all.stream().filter(Derivative::isFirstOrder);
            case "standard" ->
                all.stream()
                        .filter(each ->
                                assets <= MAX_PAIRED || !(each.isCross() || each.is(RiskFactor.Kind.CORRELATION)));
            default ->
                Stream.of(all.stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .or(() -> keys.apply(name).map(Derivative::first))
                        .orElseThrow(() -> new UnknownGreekException(
                                name, all.stream().map(Derivative::name).toList())));
        };
    }

    private static Stream<RiskFactor> ofKind(List<RiskFactor> factors, RiskFactor.Kind kind) {
        return factors.stream().filter(factor -> factor.kind() == kind);
    }
}
