package org.montecell.host.http;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Map;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.math.check.InvalidInputException;

/** Cell values as the xlwings custom-function protocol spells them in JSON. */
final class WireValues {
    private static final Map<String, String> ERROR_TYPES = Map.of(
            "#DIV/0!",
            "Div0",
            "#N/A",
            "NotAvailable",
            "#NAME?",
            "Name",
            "#NULL!",
            "Null",
            "#NUM!",
            "Num",
            "#REF!",
            "Ref");

    private static final long BYTES_PER_ROW = 8;

    /** Messages repeat an error's code, and no host has a longer one. */
    private static final int MAX_ERROR_LENGTH = 32;

    private WireValues() {}

    /** Reads the argument at the parser's current token: rows of cells, a bare value, or null for an omitted one. */
    static Grid read(JsonParser json, RequestMemory memory) throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return Grid.OMITTED;
        }
        if (json.currentToken() != JsonToken.START_ARRAY) {
            return Grid.of(cell(json));
        }
        GridBuilder grid = new GridBuilder();
        if (json.nextToken() != JsonToken.START_ARRAY) {
            readRow(json, grid, memory);
            return grid.build();
        }
        int width = -1;
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            if (json.currentToken() != JsonToken.START_ARRAY) {
                throw new InvalidInputException("a range must be an array of rows");
            }
            json.nextToken();
            int cells = readRow(json, grid, memory);
            if (width >= 0 && cells != width) {
                throw new InvalidInputException(
                        "a range has rows of " + width + " and of " + cells + " cells, but must be rectangular");
            }
            width = cells;
        }
        return grid.build();
    }

    private static int readRow(JsonParser json, GridBuilder grid, RequestMemory memory) throws IOException {
        int cells = 0;
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            Value cell = cell(json);
            grid.add(cell);
            memory.build(GridBuilder.BYTES_PER_CELL + cell.bytes());
            cells++;
        }
        memory.build(BYTES_PER_ROW);
        grid.endRow();
        return cells;
    }

    private static Value cell(JsonParser json) throws IOException {
        return json.currentToken() == JsonToken.START_OBJECT ? richCell(json) : plainCell(json);
    }

    private static Value plainCell(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Value.Numeric(json.getDoubleValue());
            case VALUE_STRING -> Value.text(json.getText());
            case VALUE_TRUE, VALUE_FALSE -> new Value.Logical(json.getBooleanValue());
            case VALUE_NULL -> Value.Blank.CELL;
            default -> throw new InvalidInputException("a cell must be a number, text, a boolean or null");
        };
    }

    /** Office.js wraps errors, dates and formatted numbers in an object. An error stays an error, and is never a blank. */
    private static Value richCell(JsonParser json) throws IOException {
        String type = "";
        Value basic = null;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            json.nextToken();
            if (field.equals("type")) {
                type = plainCell(json).display();
            } else if (field.equals("basicValue")) {
                basic = plainCell(json);
            }
            json.skipChildren();
        }
        if (type.equals("Error")) {
            return new Value.ErrorCode(
                    basic == null || basic.display().length() > MAX_ERROR_LENGTH ? "#VALUE!" : basic.display());
        }
        if (basic == null || type.endsWith("Entity") || type.equals("Array") || type.endsWith("Image")) {
            throw new InvalidInputException(
                    "a cell holds an object of type " + Words.quote(type) + ", but must be a number or text");
        }
        return basic;
    }

    /** Writes rows of cells. A blank is empty text, since Excel would show null as 0. */
    static void write(Grid grid, String dateFormat, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (int row = 0; row < grid.rows(); row++) {
            json.writeStartArray();
            for (int column = 0; column < grid.columns(); column++) {
                Value value = grid.get(row, column);
                if (value instanceof Value.Numeric numeric
                        && !dateFormat.isEmpty()
                        && grid.date(row, column).isPresent()) {
                    json.writeStartObject();
                    json.writeStringField("type", "FormattedNumber");
                    json.writeNumberField("basicValue", (long) numeric.number());
                    json.writeStringField("numberFormat", dateFormat);
                    json.writeEndObject();
                } else if (value instanceof Value.Numeric numeric) {
                    writeNumber(numeric.number(), json);
                } else if (value instanceof Value.Logical logical) {
                    json.writeBoolean(logical.truth());
                } else if (value instanceof Value.ErrorCode error) {
                    writeError(error, json);
                } else {
                    json.writeString(value.display());
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private static void writeError(Value.ErrorCode error, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Error");
        json.writeStringField("errorType", ERROR_TYPES.getOrDefault(error.code(), "Value"));
        json.writeEndObject();
    }

    private static void writeNumber(double number, JsonGenerator json) throws IOException {
        if (number == Math.rint(number) && Math.abs(number) < 0x1p53) {
            json.writeNumber((long) number);
        } else {
            json.writeNumber(number);
        }
    }

    static void writeFields(Outcome outcome, String dateFormat, JsonGenerator json) throws IOException {
        if (outcome instanceof Outcome.Success success) {
            json.writeFieldName("result");
            write(success.result(), dateFormat, json);
        } else if (outcome instanceof Outcome.Failure failure) {
            json.writeStringField("error", failure.message());
            json.writeNumberField("status", status(failure));
        }
    }

    /** Clients retry 500 and 503, so whatever would fail again is 400. */
    static int status(Outcome.Failure failure) {
        return switch (failure.cause()) {
            case REFUSED -> 400;
            case OVERLOADED -> 503;
            case INTERNAL -> 500;
        };
    }
}
