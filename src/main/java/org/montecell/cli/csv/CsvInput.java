package org.montecell.cli.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.check.InvalidInputException;

/** Reads CSV as spreadsheets and people save it: any common encoding and delimiter, and either decimal mark. */
public final class CsvInput {
    private static final Pattern DECLARED_DELIMITER = Pattern.compile("(?i)\"?sep=(.)\"?\\R");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?([eE][+-]?\\d{1,2})?");
    private static final Pattern COMMA_DECIMAL =
            Pattern.compile("(?m)(^|[;\t|\"])\\s*[-\u2212]?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))\\s*%?\\s*([;\t|\"]|$)");
    private static final Pattern POINT_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");
    private static final Set<String> ERRORS =
            Set.of("#N/A", "#VALUE!", "#DIV/0!", "#NUM!", "#NAME?", "#REF!", "#NULL!");
    private static final int SAMPLED_LINES = 50;

    private CsvInput() {}

    /** The cells. What had to be assumed about the file is told to {@code notes}. */
    public static Grid read(byte[] content, Consumer<String> notes) {
        String text = decode(content, notes);
        Matcher declared = DECLARED_DELIMITER.matcher(text);
        char delimiter = declared.lookingAt() ? declared.group(1).charAt(0) : delimiter(text);
        String table = declared.lookingAt() ? text.substring(declared.end()) : text;
        boolean decimalCommas = delimiter != ',' && COMMA_DECIMAL.matcher(table).find();
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .setTrailingData(true)
                .get();
        GridBuilder grid = new GridBuilder();
        try (CSVParser records = CSVParser.parse(table, format)) {
            for (CSVRecord record : records) {
                record.forEach(field -> grid.add(value(field, decimalCommas, record.getRecordNumber())));
                grid.endRow();
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException("it is not valid CSV: "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
        Grid cells = grid.build();
        return cells.cells() == 0 ? Grid.of("") : cells;
    }

    private static Value value(String field, boolean decimalCommas, long line) {
        String text = Words.strip(field);
        if (decimalCommas && POINT_THOUSANDS.matcher(text).matches()) {
            throw new InvalidInputException(
                    "line " + line + " has " + text + ", which is ambiguous in a file with decimal commas: write "
                            + text.replace(".", "") + " or " + text.replace('.', ','));
        }
        if (decimalCommas && NumberText.isAmbiguous(text)) {
            return Value.text(text.replace(',', '.'));
        }
        if (PLAIN_NUMBER.matcher(text).matches()) {
            return new Value.Numeric(Double.parseDouble(text));
        }
        return ERRORS.contains(text) ? new Value.ErrorCode(text) : Value.text(text);
    }

    /** The first of tab, semicolon and bar that most lines have, else the comma, which may also be a decimal mark. */
    private static char delimiter(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLED_LINES)
                .map(line -> QUOTED.matcher(line).replaceAll(""))
                .toList();
        for (char candidate : new char[] {'\t', ';', '|'}) {
            if (2 * lines.stream().filter(line -> line.indexOf(candidate) >= 0).count() >= Math.max(1, lines.size())) {
                return candidate;
            }
        }
        return ',';
    }

    private static String decode(byte[] content, Consumer<String> notes) {
        int first = content.length < 2 ? 1 : content[0] & 0xff;
        int second = content.length < 2 ? 1 : content[1] & 0xff;
        String text;
        if ((first == 0xff && second == 0xfe) || second == 0) {
            text = new String(content, StandardCharsets.UTF_16LE);
        } else if ((first == 0xfe && second == 0xff) || first == 0) {
            text = new String(content, StandardCharsets.UTF_16BE);
        } else {
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(content))
                        .toString();
            } catch (CharacterCodingException e) {
                notes.accept("not UTF-8, so read as Windows-1252. If labels look wrong, save it as UTF-8");
                text = new String(content, Charset.forName("windows-1252"));
            }
        }
        if (text.indexOf(0) >= 0) {
            throw new InvalidInputException("it is neither text nor a workbook");
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }
}
