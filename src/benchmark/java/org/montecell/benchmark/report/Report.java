package org.montecell.benchmark.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Times Montecell and its peers side by side, and writes the tables of the performance page. Given arguments, it hands them
 * to JMH instead.
 */
public final class Report {
    /** A machine's speed drifts. So everything is timed once in each round, and a ratio is taken within a round. */
    private static final int ROUNDS = 3;

    private static final Path OUTPUT = Path.of("target/benchmark/report.md");

    private Report() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        if (arguments.length > 0) {
            Main.main(Stream.concat(Stream.of("-foe", "true"), Arrays.stream(arguments))
                    .toArray(String[]::new));
            return;
        }
        Peers peers = new Peers();
        Map<Timing, double[]> times = new LinkedHashMap<>();
        Cases.SECTIONS.stream()
                .flatMap(section -> section.lines().stream())
                .flatMap(line -> line.timings().stream())
                .forEach(timing -> times.put(timing, new double[ROUNDS]));
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<Timing, double[]> entry : times.entrySet()) {
                System.err.print("Round " + (round + 1) + " of " + ROUNDS + ", "
                        + entry.getKey().name() + ": ");
                entry.getValue()[round] = entry.getKey().measure(peers);
                System.err.printf(Locale.ROOT, "%.2f ms%n", entry.getValue()[round]);
            }
        }
        String report = machine(peers) + "\n\n"
                + Cases.SECTIONS.stream()
                        .map(section -> section.render(times::get))
                        .collect(Collectors.joining("\n"));
        Files.writeString(OUTPUT, report);
        System.out.println("\n" + report + "\nThis is saved in " + OUTPUT);
    }

    private static String machine(Peers peers) throws IOException {
        Path processors = Path.of("/proc/cpuinfo");
        String processor = (Files.exists(processors) ? Files.readAllLines(processors) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
        return Runtime.getRuntime().availableProcessors() + " cores of " + processor + ". Java "
                + System.getProperty("java.version") + ", finmath-lib " + System.getProperty("finmath.version")
                + peers.versions().stream().map(version -> ", " + version).collect(Collectors.joining()) + ".";
    }
}
