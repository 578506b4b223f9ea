package org.montecell.finance.product.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.math.check.Decimals;
import org.montecell.math.expression.Expression;
import org.montecell.math.formula.Arguments;
import org.montecell.math.formula.Syntax;
import org.montecell.math.formula.Term;
import org.montecell.math.formula.Vocabulary;

/** The names and functions by which a payoff formula reads the paths. */
final class PayoffVocabulary implements Vocabulary {
    private static final Pattern ASSET = Pattern.compile("S_?([1-9]\\d{0,3})");
    private static final int MAX_SWAP_PERIODS = 1200;

    private final double expiry;
    private final double age;
    private final Optional<Today> today;
    private final PayoffBuilder builder;
    private final Schedule fixings;

    /** The fixings are as the formula was written, {@code age} years ago. {@code today} is present if time 0 is already fixed. */
    PayoffVocabulary(Schedule fixings, double expiry, double age, Optional<Today> today, PayoffBuilder builder) {
        this.fixings = fixings;
        this.expiry = expiry;
        this.age = age;
        this.today = today;
        this.builder = builder;
    }

    @Override
    public Optional<Term> name(String name) {
        Optional<DoubleFunction<Expression>> variable = variable(name);
        if (variable.isPresent()) {
            return variable.map(this::series);
        }
        return switch (name) {
            case "T" ->
                Optional.of(Term.series(
                        fixings.size(),
                        date -> builder.constant(fixings.get(date)).node()));
            case "S0" -> variable("S").map(price -> Term.single(price.apply(0).node()));
            default -> Optional.empty();
        };
    }

    @Override
    public Optional<Term> call(Syntax.Call call, Arguments compiler) {
        Optional<DoubleFunction<Expression>> variable = variable(call.name());
        if (variable.isPresent()) {
            compiler.of(call, 1, 1);
            double time = compiler.constant(call, 0);
            double date = Schedule.snapped(now(fixings.snap(Schedule.snapped(time, 0))), expiry);
            if (Schedule.snapped(time, 0) < 0 || date > expiry) {
                throw compiler.error(
                        call, "the time is " + Decimals.exact(time) + ", but must be from 0 to the expiry");
            }
            return Optional.of(Term.single(variable.get().apply(date).node()));
        }
        return switch (call.name()) {
            case "PREVIOUS" -> Optional.of(previous(call, compiler));
            case "PAY" -> Optional.of(pay(call, compiler));
            case "BOND", "SWAP" -> Optional.of(curveRate(call, compiler));
            default -> Optional.empty();
        };
    }

    @Override
    public String listing() {
        int assets = builder.observations().assets();
        String prices = assets == 0 ? "R, BOND, SWAP" : assets == 1 ? "S, S0" : "S1 to S" + assets;
        return Stream.concat(builder.observations().stateNames().stream(), Stream.of(prices, "T, PREVIOUS, PAY"))
                .collect(Collectors.joining(", "));
    }

    /** Something that can be observed at any time. */
    private Optional<DoubleFunction<Expression>> variable(String name) {
        int state = builder.observations().stateNames().indexOf(name);
        int assets = builder.observations().assets();
        Matcher numbered = ASSET.matcher(name);
        if (state >= 0) {
            return Optional.of(time -> read(new Observable.State(state, time)));
        }
        if (name.equals("R") && assets == 0) {
            return Optional.of(time -> read(new Observable.ShortRate(time)));
        }
        int asset = numbered.matches()
                ? Integer.parseInt(numbered.group(1)) - 1
                : name.equals("S") && assets == 1 ? 0 : assets;
        return asset < assets ? Optional.of(time -> read(new Observable.Price(asset, time))) : Optional.empty();
    }

    private Term series(DoubleFunction<Expression> atTime) {
        return Term.series(
                fixings.size(), date -> atTime.apply(now(fixings.get(date))).node());
    }

    /** Each date's value on the date before. Before the first comes the given start, or a variable's value today. */
    private Term previous(Syntax.Call call, Arguments compiler) {
        List<Term> arguments = compiler.of(call, 1, 2);
        int start;
        if (arguments.size() == 2 && !arguments.get(1).isSeries()) {
            start = arguments.get(1).at(0);
        } else if (arguments.size() == 1
                && call.arguments().get(0) instanceof Syntax.Name name
                && name(name.name()).equals(Optional.of(arguments.get(0)))) {
            start = variable(name.name())
                    .map(variable -> variable.apply(0))
                    .orElse(builder.constant(0))
                    .node();
        } else {
            throw compiler.error(
                    call, "PREVIOUS needs, as its second argument, the single value that comes before the first date");
        }
        return Term.series(
                fixings.size(), date -> date == 0 ? start : arguments.get(0).at(date - 1));
    }

    /** Payments on the fixing dates, carried to expiry so that they can be added to what is paid then. */
    private Term pay(Syntax.Call call, Arguments compiler) {
        Term amounts = compiler.of(call, 1, 1).get(0);
        Expression sum = builder.constant(0);
        for (int date = 0; date < fixings.size(); date++) {
            sum = sum.plus(builder.paid(new Expression(builder.graph(), amounts.at(date)), now(fixings.get(date))));
        }
        return Term.single(sum.over(builder.deflator(expiry)).node());
    }

    /** BOND(years) is the price of a zero-coupon bond, and SWAP(years, tenor) a par rate, both starting on each date. */
    private Term curveRate(Syntax.Call call, Arguments compiler) {
        boolean swap = call.name().equals("SWAP");
        compiler.of(call, swap ? 2 : 1, swap ? 2 : 1);
        double years = compiler.constant(call, 0);
        double periods = swap ? years / compiler.constant(call, 1) : 1;
        long count = Math.round(periods);
        if (!(years > 0 && years <= 1000)
                || count < 1
                || count > MAX_SWAP_PERIODS
                || Math.abs(periods - (double) count) > 1e-6) {
            throw compiler.error(
                    call, "the length must be from 0 to 1000 years" + (swap ? ", and a whole number of tenors" : ""));
        }
        return series(time -> {
            List<Expression> bonds = LongStream.rangeClosed(1, count)
                    .mapToObj(k -> read(new Observable.ZeroBond(time, time + years * k / count)))
                    .toList();
            Expression last = bonds.get(bonds.size() - 1);
            return swap
                    ? floatingValue(time, years, bonds)
                            .over(bonds.stream()
                                    .reduce(Expression::plus)
                                    .orElseThrow()
                                    .times(years / count))
                    : last;
        });
    }

    /** Of the periods that end with these bonds. A projection curve adds its basis to each. */
    private Expression floatingValue(double time, double years, List<Expression> bonds) {
        int count = bonds.size();
        Expression value = builder.constant(1).minus(bonds.get(count - 1));
        for (int k = 0; k < count && builder.swapCurves().projection().isPresent(); k++) {
            double basis = builder.swapCurves().basis(time + years * k / count, time + years * (k + 1) / count, false);
            value = value.plus((k == 0 ? builder.constant(1) : bonds.get(k - 1)).times(basis - 1));
        }
        return value;
    }

    /** What the formula reads from a path, or from today's fixings. */
    private Expression read(Observable observable) {
        return today.filter(fixed -> observable.time() == 0)
                .map(fixed -> builder.constant(fixed.value(observable)))
                .orElseGet(() -> builder.observe(observable));
    }

    /** When something that the formula dates at {@code written} now happens. */
    private double now(double written) {
        return Schedule.aged(written, age);
    }
}
