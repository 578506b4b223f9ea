package org.montecell.sweep;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.montecell.finance.pricing.Pricer;

/** QuantLib, through Debian's {@code quantlib-python}. The script answers one line with one price. */
final class QuantLib implements Route, AutoCloseable {
    private final Process python;

    private QuantLib(Process python) {
        this.python = python;
    }

    /** Empty where it is not installed. */
    static Optional<QuantLib> start() {
        try {
            Process python = new ProcessBuilder(
                            "/usr/bin/python3", "src/test/resources/org/montecell/sweep/quantlib_prices.py")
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

    private synchronized double price(Spec model, Spec product, int run) {
        try {
            python.outputWriter()
                    .write(new ObjectMapper().writeValueAsString(List.of(DrawnModels.builtIn(model), product, run))
                            + "\n");
            python.outputWriter().flush();
            return Double.parseDouble(readLine());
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
