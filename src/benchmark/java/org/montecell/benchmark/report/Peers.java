package org.montecell.benchmark.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds and runs the programs that time the peers which are not in Java. */
final class Peers {
    private static final String SOURCES = "src/benchmark/peers/";
    private static final String BINARY = "target/benchmark/quantlib";

    /** A peer, and the command that takes a case as its last argument. */
    enum Program {
        QUANTLIB("QuantLib", "g++ and libquantlib0-dev", BINARY),
        R("R Matrix", "r-cran-matrix", "Rscript", SOURCES + "near-pd.R");

        private final String title;
        private final String packages;
        private final List<String> command;

        Program(String title, String packages, String... command) {
            this.title = title;
            this.packages = packages;
            this.command = List.of(command);
        }

        String title() {
            return title;
        }
    }

    private final Map<Program, String> versions = new EnumMap<>(Program.class);

    /** Finds which are installed, and says how to get the others. */
    Peers() throws InterruptedException {
        for (Program program : Program.values()) {
            try {
                if (program == Program.QUANTLIB) {
                    output(List.of("g++", "-std=c++17", "-O2", SOURCES + "quantlib.cpp", "-lQuantLib", "-o", BINARY));
                }
                versions.put(program, run(program, "version"));
            } catch (IOException e) {
                System.err.println(
                        program.title + " is left out: " + e.getMessage() + ". On Debian, install " + program.packages);
            }
        }
    }

    boolean has(Program program) {
        return versions.containsKey(program);
    }

    List<String> versions() {
        return versions.entrySet().stream()
                .map(entry -> entry.getKey().title + " " + entry.getValue())
                .toList();
    }

    String run(Program program, String argument) throws IOException, InterruptedException {
        return output(
                Stream.concat(program.command.stream(), Stream.of(argument)).toList());
    }

    private static String output(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(Map.of("OPENBLAS_NUM_THREADS", "1", "OMP_NUM_THREADS", "1"));
        Process process = builder.start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed");
        }
        return text.strip();
    }
}
