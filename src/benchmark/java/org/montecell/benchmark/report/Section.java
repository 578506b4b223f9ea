package org.montecell.benchmark.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** A table of the report. Its lines compare two timings, or give one alone. */
record Section(String title, List<String> header, List<Line> lines) {
    /** How a time is shown: the milliseconds of a run are multiplied by the scale. */
    record Unit(String name, double scale) {
        static final Unit MILLISECONDS = new Unit("ms", 1);

        String show(double[] rounds) {
            return digits(median(rounds) * scale) + " " + name;
        }
    }

    /** The range in which a line's figure should lie. */
    record Target(String words, double least, double most) {
        static final Target NONE = new Target("", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        static Target atLeast(double least) {
            return new Target("at least " + plain(least), least, Double.POSITIVE_INFINITY);
        }

        static Target atMost(double most) {
            return new Target("at most " + plain(most), 0, most);
        }

        String judge(double figure) {
            return equals(NONE) ? "" : words + (figure >= least && figure <= most ? ": met" : ": **missed**");
        }
    }

    /** The figure is the last timing over the first, or with one timing, its milliseconds. */
    record Line(String label, List<Timing> timings, Unit unit, Target target) {
        List<String> cells(Function<Timing, double[]> times) {
            double[] first = times.apply(timings.get(0));
            if (timings.size() == 1) {
                return List.of(label, unit.show(first) + range(first, unit.scale()), target.judge(median(first)));
            }
            Timing other = timings.get(1);
            double[] second = times.apply(other);
            String whose = other.library().equals(timings.get(0).library()) ? "" : other.library() + ": ";
            if (Double.isNaN(second[0])) {
                return List.of(label, unit.show(first), whose + "not run", "", "");
            }
            double[] ratios = IntStream.range(0, first.length)
                    .mapToDouble(round -> second[round] / first[round])
                    .toArray();
            return List.of(
                    label,
                    unit.show(first),
                    whose + unit.show(second),
                    digits(median(ratios)) + range(ratios, 1),
                    target.judge(median(ratios)));
        }
    }

    /** As Markdown, given each timing's milliseconds in each round. */
    String render(Function<Timing, double[]> times) {
        return "## " + title + "\n\n" + row(header) + "|---".repeat(header.size()) + "|\n"
                + lines.stream().map(line -> row(line.cells(times))).collect(Collectors.joining());
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static double median(double[] values) {
        return StatUtils.percentile(values, 50);
    }

    private static String range(double[] values, double scale) {
        return " (" + digits(StatUtils.min(values) * scale) + " to " + digits(StatUtils.max(values) * scale) + ")";
    }

    private static String digits(double value) {
        return new BigDecimal(value).round(new MathContext(3)).toPlainString();
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
