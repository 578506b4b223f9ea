package org.montecell.host.libreoffice;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.sun.star.uno.Any;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates between Calc's values and the server's JSON. */
final class CalcValues {
    /** Calc keeps an error in an array as a NaN that carries its code. 519 is #VALUE!. */
    private static final double VALUE_ERROR = Double.longBitsToDouble(0x7FF8_0000_0000_0000L | 519);

    private CalcValues() {}

    /** Writes an argument: a range, a single value, or a void if it was omitted. */
    static void write(@Nullable Object argument, JsonGenerator json) throws IOException {
        Object value = argument instanceof Any any ? any.getObject() : argument;
        if (value instanceof Object[] items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            json.writeNumber(number.doubleValue());
        } else if (value instanceof Number) {
            json.writeStartObject();
            json.writeStringField("type", "Error");
            json.writeEndObject();
        } else if (value == null) {
            json.writeNull();
        } else {
            json.writeString(value.toString());
        }
    }

    /** Reads a reply, {@code {"result": rows}}. */
    static Object[][] readResult(JsonParser json) throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT
                || !"result".equals(json.nextFieldName())
                || json.nextToken() != JsonToken.START_ARRAY) {
            throw new IOException("The reply is not Montecell's. Run: montecell doctor");
        }
        List<Object[]> rows = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_ARRAY) {
            List<Object> row = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                row.add(cell(json));
            }
            rows.add(row.toArray());
        }
        return rows.toArray(Object[][]::new);
    }

    private static Object cell(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDoubleValue();
            case VALUE_TRUE -> 1.0;
            case VALUE_FALSE -> 0.0;
            case VALUE_STRING -> json.getText();
            default -> {
                json.skipChildren();
                yield VALUE_ERROR;
            }
        };
    }
}
