package org.montecell.finance.engine.greeks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Shift;

/**
 * Which Greeks are wanted.
 *
 * @param names each is a Greek, a key of the model, or one of the sets {@code standard}, {@code first_order} and {@code all}
 * @param keys the input that a key of the model names, if it is one
 */
public record Selection(List<String> names, Function<String, Optional<Shift<Model>>> keys) {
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
    List<Derivative> among(Model model, Horizon horizon) {
        int assets = model.assets();
        // The size of a step in time follows from the product's dates, and not from the model.
        Shift<Model> time = new Shift<>(RiskFactor.TIME, 0, model::aged);
        List<Shift<Model>> shifts = Stream.concat(model.riskFactors(horizon).stream(), Stream.of(time))
                .toList();
        Function<RiskFactor.Kind, Stream<Derivative>> ofKind = kind -> shifts.stream()
                .filter(shift -> shift.factor().kind() == kind)
                .map(shift -> new Derivative(shift.factor().greek(assets), shift));
        List<Shift<Model>> spots =
                ofKind.apply(RiskFactor.Kind.SPOT).map(Derivative::input).toList();
        List<Derivative> all = Stream.of(
                        ofKind.apply(RiskFactor.Kind.SPOT),
                        spots.stream().map(spot -> gamma(spot, spot, assets)),
                        Stream.of(
                                        RiskFactor.Kind.STANDARD,
                                        RiskFactor.Kind.TIME,
                                        RiskFactor.Kind.PILLAR,
                                        RiskFactor.Kind.BUCKET)
                                .flatMap(ofKind),
                        IntStream.range(0, spots.size())
                                .boxed()
                                .flatMap(i ->
                                        spots.stream().skip(i + 1L).map(other -> gamma(spots.get(i), other, assets))),
                        ofKind.apply(RiskFactor.Kind.CORRELATION))
                .flatMap(some -> some)
                .toList();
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
                        .or(() -> keys.apply(name).map(shift -> new Derivative(name, shift)))
                        .orElseThrow(() -> new UnknownGreekException(
                                name, all.stream().map(Derivative::name).toList())));
        };
    }

    private static Derivative gamma(Shift<Model> one, Shift<Model> other, int assets) {
        return new Derivative(
                ((RiskFactor.Spot) one.factor()).gamma((RiskFactor.Spot) other.factor(), assets),
                one,
                Optional.of(other));
    }
}
