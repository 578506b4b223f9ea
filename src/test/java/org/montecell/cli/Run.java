package org.montecell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.montecell.catalogue.cell.Grid;

/** What a command did. */
record Run(int status, String out, String err) {
    /** Runs Montecell inside this process. */
    static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    static Run ofProcess(ProcessBuilder command) throws IOException, InterruptedException {
        Path err = Files.createTempFile("montecell-", ".txt");
        try {
            Process process = command.redirectErrorStream(false)
                    .redirectError(err.toFile())
                    .start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Run(process.waitFor(), out, Files.readString(err));
        } finally {
            Files.delete(err);
        }
    }

    /** The value and standard error that a successful call printed. */
    Grid estimate() {
        assertThat(status).as(err).isZero();
        return Grid.ofNumbers(
                2,
                Arrays.stream(out.split(",")).mapToDouble(Double::parseDouble).toArray());
    }
}
