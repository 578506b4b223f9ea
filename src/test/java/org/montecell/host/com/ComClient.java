package org.montecell.host.com;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Value;

/** Drives {@code client.c}, which describes the words. An answer is compared as words, and so to the bit. */
final class ComClient implements AutoCloseable {
    static final String OMITTED = "x80020004";

    /** 0x800A0000 plus xlErrNA, xlErrValue and xlErrDiv0. */
    private static final Map<String, String> ERRORS =
            Map.of("#N/A", "x800a07fa", "#VALUE!", "x800a07df", "#DIV/0!", "x800a07d7");

    private final Process process;
    private final Writer commands;
    private final BufferedReader answers;

    ComClient(Wine wine) throws IOException {
        process = wine.windows("C:\\client.exe")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        commands = process.outputWriter(StandardCharsets.US_ASCII);
        answers = process.inputReader(StandardCharsets.US_ASCII);
    }

    String send(String command) throws IOException {
        commands.write(command + "\n");
        commands.flush();
        return answers.readLine().strip();
    }

    String call(String member, String... values) throws IOException {
        return send("call " + text(member) + " " + values.length + " " + String.join(" ", values));
    }

    String udf(String function, String... values) throws IOException {
        return call("CallUDF", text("montecell"), text(function), list(values));
    }

    /** Releases the server, and ends. */
    @Override
    public void close() throws IOException, InterruptedException {
        commands.close();
        process.waitFor();
    }

    /** The message of an answer that must be a refusal. */
    static String message(String answer) {
        assertThat(answer).startsWith("error 80040201 s");
        String hex = answer.substring(answer.indexOf('s') + 1);
        return IntStream.range(0, hex.length() / 4)
                .mapToObj(i -> String.valueOf((char) Integer.parseInt(hex, 4 * i, 4 * i + 4, 16)))
                .collect(Collectors.joining());
    }

    static String text(String text) {
        return text.chars().mapToObj("%04x"::formatted).collect(Collectors.joining("", "s", ""));
    }

    static String number(double number) {
        return "n" + Long.toHexString(Double.doubleToLongBits(number));
    }

    static String list(String... values) {
        return "l " + values.length + " " + String.join(" ", values);
    }

    /** Cells as Excel passes them. */
    static String argument(Grid grid) {
        return cells(grid, "e");
    }

    static String[] arguments(Grid... grids) {
        return Arrays.stream(grids).map(ComClient::argument).toArray(String[]::new);
    }

    /** The answer that gives these cells. */
    static String answer(Grid grid) {
        return "ok " + cells(grid, text(""));
    }

    private static String cells(Grid grid, String blank) {
        if (grid.cells() == 0) {
            return OMITTED;
        }
        String cells = IntStream.range(0, grid.cells())
                .mapToObj(i -> cell(grid.get(i / grid.columns(), i % grid.columns()), blank))
                .collect(Collectors.joining(" "));
        return grid.cells() == 1 ? cells : "m " + grid.rows() + " " + grid.columns() + " " + cells;
    }

    private static String cell(Value value, String blank) {
        if (value instanceof Value.Numeric numeric) {
            return number(numeric.number());
        }
        if (value instanceof Value.Logical logical) {
            return logical.truth() ? "b1" : "b0";
        }
        if (value instanceof Value.ErrorCode error) {
            return ERRORS.get(error.code());
        }
        return value.isBlank() ? blank : text(value.display());
    }

    /** Reads what {@code client.vbs} shows. */
    static Grid numbers(String shown) {
        String[] items = shown.split(",");
        return Grid.ofNumbers(
                Integer.parseInt(items[0]),
                Arrays.stream(items)
                        .skip(1)
                        .map(item -> Arrays.stream(item.split(" "))
                                .mapToInt(Integer::parseInt)
                                .toArray())
                        .mapToDouble(parts -> Math.scalb(parts[0] + Math.scalb((double) parts[1], -27), parts[2]))
                        .toArray());
    }
}
