package org.montecell.sweep;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.montecell.finance.pricing.Pricer;

/** QuantLib, through Debian's {@code quantlib-python}. A script answers each line with one line. */
final class QuantLib implements Route, AutoCloseable {
    private final Process python;

    private QuantLib(Process python) {
        this.python = python;
    }

    /** Empty where it is not installed. */
    static Optional<QuantLib> start(String script) {
        try {
            Process python = new ProcessBuilder("/usr/bin/python3", "src/test/resources/org/montecell/sweep/" + script)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            return Optional.of(new QuantLib(python)).filter(started -> "ready".equals(started.readLine()));
        } catch (IOException noPython) {
            return Optional.empty();
        }
    }

    @Override
    public String name() {
        return "QuantLib";
    }

    @Override
    public double step() {
        return 0.02;
    }

    @Override
    public Optional<Pricer> pricer(Spec model, Spec product) {
        return Optional.<Pricer>of(this::price).filter(pricer -> !Double.isNaN(pricer.price(model, product, 0)));
    }

    private double price(Spec model, Spec product, int run) {
        return Double.parseDouble(ask(List.of(DrawnModels.builtIn(model), product, run)));
    }

    /** Sends a line of JSON, and gives the line that comes back. */
    synchronized String ask(Object question) {
        try {
            python.outputWriter().write(new ObjectMapper().writeValueAsString(question) + "\n");
            python.outputWriter().flush();
            return readLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String readLine() {
        try {
            return python.inputReader().readLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        python.destroy();
    }
}
