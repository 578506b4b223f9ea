package org.montecell.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.schema.model.Models;
import org.montecell.catalogue.schema.product.Products;

/**
 * Compares the prices and Greeks of random cases, at default settings, with second routes. The long run is
 * {@code mvn test -Dquick -Dtest=SweepTest -Dsweep=FIRST-LAST}, for a range of case numbers.
 */
class SweepTest {
    private static final List<Route> ROUTES =
            List.of(Route.CLOSED_FORM, Route.GRID, new LevyLattice(), new GaussianLattice(), Route.PRICES);

    private static final List<Route> FOR_PRICES =
            List.of(Route.CLOSED_FORM, Route.GRID, new LevyLattice(), new GaussianLattice(), Route.FINER_STEPS);

    /** With fewer numbers, a family's coverage is mostly chance. */
    private static final int FEWEST_FOR_COVERAGE = 100;

    @Test
    void everyModelAndProductOfTheCatalogueIsDrawn() {
        assertThat(Case.PAIRINGS.stream().map(Case.Pairing::model).distinct())
                .containsExactlyInAnyOrderElementsOf(
                        Models.FAMILY.types().stream().map(BlockType::name).toList());
        assertThat(Case.PAIRINGS.stream().map(Case.Pairing::product).distinct())
                .containsExactlyInAnyOrderElementsOf(
                        Products.FAMILY.types().stream().map(BlockType::name).toList());
    }

    /** The first case of each model and of each product. Those that take long to check come last, and so only if needed. */
    @Test
    @DisabledIfSystemProperty(named = "sweep", matches = ".+")
    void aQuickSliceAgrees() {
        Set<String> seen = new HashSet<>();
        List<Comparison> comparisons = LongStream.range(0, 3L * Case.PAIRINGS.size())
                .mapToObj(Case::drawn)
                .sorted(Comparator.comparing(SweepTest::isSlow))
                .filter(drawn -> seen.add(drawn.market().model().type())
                        | seen.add(drawn.trade().product().type()))
                .flatMap(drawn -> Comparison.of(drawn, ROUTES).stream())
                .toList();
        assertThat(seen)
                .hasSize(Models.FAMILY.types().size() + Products.FAMILY.types().size());
        assertThat(comparisons).hasSizeGreaterThan(100).noneMatch(Comparison::isWrong);
        // Wide errors must not buy a pass.
        assertThat(quantile(comparisons, each -> each.error() / each.usual(), 0.9))
                .isLessThan(0.05);
        assertThat(coverage(comparisons)).isGreaterThan(0.85);
    }

    private static boolean isSlow(Case drawn) {
        boolean manyDates = drawn.trade().product().type().equals("american")
                && !drawn.market().model().type().equals("black_scholes");
        return manyDates || Reference.of(drawn, ROUTES).route().isRandom();
    }

    /** The grid's price and Greeks in the first case of each pairing that has a closed form. */
    @Test
    @DisabledIfSystemProperty(named = "sweep", matches = ".+")
    void theGridAgreesWithClosedForms() {
        List<Comparison> comparisons = LongStream.range(0, Case.PAIRINGS.size())
                .mapToObj(Case::drawn)
                .flatMap(drawn -> drawn.byPde().stream())
                .filter(drawn -> Reference.of(drawn, List.of(Route.CLOSED_FORM, Route.GRID))
                                .route()
                        == Route.CLOSED_FORM)
                .flatMap(drawn -> Comparison.of(drawn, List.of(Route.CLOSED_FORM)).stream())
                .toList();
        assertThat(comparisons).hasSizeGreaterThan(100).noneMatch(Comparison::isWrong);
        assertThat(quantile(comparisons, each -> each.error() / each.usual(), 0.9))
                .isLessThan(1e-4);
    }

    /** The property sweep.of is greeks, prices or pde. */
    @Test
    @EnabledIfSystemProperty(named = "sweep", matches = ".+")
    void theLongRunAgrees() throws IOException {
        String subject = System.getProperty("sweep.of", "greeks");
        Optional<QuantLib> peer = QuantLib.start("quantlib_prices.py");
        System.out.println(
                peer.isPresent() ? "QuantLib is a route." : "QuantLib is left out: it needs Debian's quantlib-python.");
        List<Route> routes = Stream.concat(peer.stream(), (subject.equals("prices") ? FOR_PRICES : ROUTES).stream())
                .filter(route -> route != Route.GRID || !subject.equals("pde"))
                .toList();
        List<Comparison> all = compared(
                switch (subject) {
                    case "prices" -> drawn -> Comparison.ofPrice(drawn, routes).stream();
                    case "greeks" ->
                        drawn -> Comparison.of(drawn, routes).stream().filter(each -> !each.isPrice());
                    case "pde" -> drawn -> drawn.byPde().stream().flatMap(onGrid -> onGrid(onGrid, routes).stream());
                    default -> throw new IllegalArgumentException("sweep.of is " + subject);
                });
        peer.ifPresent(QuantLib::close);
        Files.write(
                Path.of("target/sweep-uncovered.txt"),
                all.stream()
                        .filter(each -> !each.isCovered())
                        .map(Comparison::toString)
                        .toList());
        Map<String, List<Comparison>> families = families(all);
        System.out.println("| Family | Numbers | Covered | Median error | Mean gap | Furthest |");
        families.forEach((family, members) -> System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.1f%% | %.2g%% | %.2f | %.2f |%n",
                family,
                members.size(),
                100 * coverage(members),
                100 * quantile(members, each -> each.error() / each.usual(), 0.5),
                members.stream().mapToDouble(Comparison::errorsAbove).average().orElseThrow(),
                quantile(members, Comparison::distance, 1)));
        assertThat(all).noneMatch(Comparison::isWrong);
        double least = subject.equals("greeks") ? 0.9 : 0.92;
        assertThat(families)
                .allSatisfy((family, members) -> assertThat(
                                members.size() < FEWEST_FOR_COVERAGE || coverage(members) >= least)
                        .as(family)
                        .isTrue());
    }

    /** Differences of simulated prices are too rough to test a grid's Greeks. */
    private static List<Comparison> onGrid(Case drawn, List<Route> routes) {
        return Reference.of(drawn, routes).route().isRandom()
                ? Comparison.ofPrice(drawn, List.of(Route.FINER_STEPS))
                : Comparison.of(drawn, routes);
    }

    /** Prints each failure as it comes. */
    private static List<Comparison> compared(Function<Case, Stream<Comparison>> comparisons) {
        long[] range = Arrays.stream(System.getProperty("sweep").split("-"))
                .mapToLong(Long::parseLong)
                .toArray();
        Pattern only = Pattern.compile(System.getProperty("sweep.only", ""));
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<CompletableFuture<List<Comparison>>> cases = LongStream.rangeClosed(range[0], range[range.length - 1])
                .filter(number -> only.matcher(Case.pairing(number).model() + " "
                                + Case.pairing(number).product())
                        .find())
                .mapToObj(number -> CompletableFuture.supplyAsync(
                        () -> comparisons.apply(Case.drawn(number)).toList(), pool))
                .toList();
        pool.shutdown();
        List<Comparison> all = new ArrayList<>();
        for (CompletableFuture<List<Comparison>> each : cases) {
            all.addAll(each.join());
            each.join().stream().filter(Comparison::isWrong).forEach(System.out::println);
        }
        return all;
    }

    private static Map<String, List<Comparison>> families(List<Comparison> comparisons) {
        Map<String, List<Comparison>> families = new LinkedHashMap<>(Map.of("all", comparisons));
        List<Function<Comparison, String>> groupings = List.of(
                each -> each.drawn().market().model().type(),
                each -> each.drawn().trade().product().type(),
                Comparison::route);
        groupings.forEach(grouping -> families.putAll(
                comparisons.stream().collect(Collectors.groupingBy(grouping, TreeMap::new, Collectors.toList()))));
        return families;
    }

    private static double coverage(List<Comparison> comparisons) {
        return (double) comparisons.stream().filter(Comparison::isCovered).count() / comparisons.size();
    }

    private static double quantile(List<Comparison> comparisons, ToDoubleFunction<Comparison> figure, double level) {
        return comparisons.stream().mapToDouble(figure).sorted().toArray()[(int) (level * (comparisons.size() - 1))];
    }
}
