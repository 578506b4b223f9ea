package org.montecell.benchmark.report;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Something that can be timed, each time in a new process. A wrong answer stops the report. */
sealed interface Timing {
    String name();

    /** The library that does the work. */
    String library();

    /** The milliseconds of one run, or NaN if the library is not installed. */
    double measure(Peers peers) throws IOException, InterruptedException, RunnerException;

    /**
     * A JMH benchmark.
     *
     * @param method such as {@code AsianBenchmark.finmath}
     * @param problem the value of its parameter, or empty if it has none
     */
    record Jmh(String method, String problem) implements Timing {
        @Override
        public String name() {
            return (method + " " + problem).strip();
        }

        @Override
        public String library() {
            return method.contains(".finmath") ? "finmath" : "Montecell";
        }

        @Override
        public double measure(Peers peers) throws RunnerException {
            ChainedOptionsBuilder options = new OptionsBuilder()
                    .include(Pattern.quote(method) + "$")
                    .timeUnit(TimeUnit.MILLISECONDS)
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT);
            if (!problem.isEmpty()) {
                options.param("problem", problem);
            }
            return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
        }
    }

    /** A case of one of the programs in {@code src/benchmark/peers}. */
    record Peer(Peers.Program program, String argument, DoubleConsumer check) implements Timing {
        @Override
        public String name() {
            return library() + " " + argument;
        }

        @Override
        public String library() {
            return program.title();
        }

        @Override
        public double measure(Peers peers) throws IOException, InterruptedException {
            if (!peers.has(program)) {
                return Double.NaN;
            }
            String[] words = peers.run(program, argument).split(" ");
            check.accept(Double.parseDouble(words[1]));
            return Double.parseDouble(words[0]);
        }
    }
}
