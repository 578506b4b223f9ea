package org.montecell.host.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;

/** The cells of the stand-in for Excel, {@code addin/excel/test/office.js}. Reading one waits for its call to end. */
record ExcelCells(Page page) {
    private static final ObjectMapper JSON = new ObjectMapper();

    void calculate(String address, String function, Object... arguments) throws IOException {
        page.evaluate(
                "call => { calculate(...JSON.parse(call)); }",
                JSON.writeValueAsString(List.of(address, function, arguments)));
    }

    private JsonNode ended(String address) throws IOException {
        page.waitForFunction("address => cells[address].result ?? cells[address].error", address);
        return JSON.readTree((String) page.evaluate("address => JSON.stringify(cells[address])", address));
    }

    String error(String address) throws IOException {
        return ended(address).path("error").asText();
    }

    Grid result(String address) throws IOException {
        assertThat(error(address)).isEmpty();
        GridBuilder grid = new GridBuilder();
        for (JsonNode row : ended(address).get("result")) {
            row.forEach(cell -> grid.add(
                    cell.isNumber()
                            ? new Value.Numeric(cell.asDouble())
                            : cell.isBoolean()
                                    ? new Value.Logical(cell.asBoolean())
                                    : cell.isObject()
                                            ? new Value.ErrorCode(
                                                    cell.get("code").asText())
                                            : Value.text(cell.asText())));
            grid.endRow();
        }
        return grid.build();
    }

    static Object rows(Grid grid) {
        return IntStream.range(0, grid.rows())
                .mapToObj(row -> IntStream.range(0, grid.columns())
                        .mapToObj(column -> grid.get(row, column))
                        .map(value ->
                                value instanceof Value.Numeric numeric ? (Object) numeric.number() : value.display())
                        .toList())
                .toList();
    }
}
