package org.montecell.docs;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.catalogue.schema.BlockTypes;
import org.montecell.execution.Job;
import org.montecell.math.check.Decimals;

/** Writes the reference pages from the catalogue. */
final class ReferencePages {
    private static final int MAX_ROWS_SHOWN = 16;

    private ReferencePages() {}

    static String functions() {
        StringBuilder page = new StringBuilder("""
                # Functions

                <!-- Generated from the catalogue: mvn test -Dtest=DocumentationTest -Dregenerate -->

                An argument in brackets is optional. [Values and blocks](values.md) says how arguments are written, and
                [Block types](blocks.md) lists the keys. Results are shown to seven digits.

                | Subject | Functions |
                |---|---|
                """);
        for (Catalogue.Subject subject : Catalogue.subjects()) {
            page.append(line(
                    subject.title(),
                    subject.functions().stream()
                            .map(function -> "[" + function.name() + "](#mc"
                                    + function.name().toLowerCase(Locale.ROOT) + ")")
                            .collect(Collectors.joining(", "))));
        }
        for (Catalogue.Subject subject : Catalogue.subjects()) {
            page.append("\n## ").append(subject.title()).append('\n');
            subject.functions().forEach(function -> page.append(describe(function)));
        }
        return page.toString();
    }

    static String blocks() {
        StringBuilder page = new StringBuilder("""
                # Block types

                <!-- Generated from the catalogue: mvn test -Dtest=DocumentationTest -Dregenerate -->

                `=MC.HELP("asian")` gives any of these as a range that is ready to copy. [Values and blocks](values.md)
                has the syntax. Keys in bold are required.
                """);
        String kind = "";
        for (BlockTypes.Entry entry : BlockTypes.ALL) {
            if (!entry.kind().equals(kind)) {
                kind = entry.kind();
                page.append("\n## ")
                        .append(kind.substring(0, 1).toUpperCase(Locale.ROOT))
                        .append(kind.substring(1))
                        .append(kind.endsWith("s") ? "\n" : "s\n");
            }
            page.append("\n### ")
                    .append(entry.type().name())
                    .append("\n\n")
                    .append(entry.type().summary())
                    .append("\n\n| Key | Example | Meaning |\n|---|---|---|\n");
            for (Field<?> key : entry.type().keys()) {
                page.append(line(
                        key.isOptional() ? key.name() : "**" + key.name() + "**",
                        key.example().isEmpty() ? "" : "`" + key.example() + "`",
                        key.description()));
            }
        }
        return page.toString();
    }

    private static String describe(CellFunction function) {
        String arguments = function.parameters().stream()
                .map(parameter -> line("`" + parameter.name() + "`", parameter.description()))
                .collect(Collectors.joining());
        return "\n### " + function.typedName() + "\n\n`" + function.signature() + "`\n\n" + function.summary() + " "
                + function.details()
                + "\n\n| Argument | Meaning |\n|---|---|\n" + arguments + "\n```text\n" + function.exampleFormula()
                + "\n"
                + shown(function.call(function.example(), Job.singleThreaded(), List::of)) + "```\n";
    }

    /** A result as the pages show it: in aligned columns, with numbers to seven digits. */
    static String shown(Grid result) {
        int rows = Math.min(result.rows(), MAX_ROWS_SHOWN);
        StringBuilder[] lines = Stream.generate(StringBuilder::new).limit(rows).toArray(StringBuilder[]::new);
        for (int column = 0; column < result.columns(); column++) {
            int start =
                    Arrays.stream(lines).mapToInt(StringBuilder::length).max().orElse(0) + (column == 0 ? 0 : 2);
            for (int row = 0; row < rows; row++) {
                Value value = result.get(row, column);
                lines[row]
                        .append(" ".repeat(start - lines[row].length()))
                        .append(
                                value instanceof Value.Numeric numeric
                                        ? Decimals.rounded(numeric.number(), 7)
                                        : value.display());
            }
        }
        return Arrays.stream(lines)
                        .map(line -> line.toString().stripTrailing() + "\n")
                        .collect(Collectors.joining())
                + (rows < result.rows() ? "...\n" : "");
    }

    private static String line(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
