package org.montecell.workbook.template.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;

import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.workbook.file.RangeReader;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.recalc.Recalculation;

class DeskTest {
    @Test
    void aTradeInTheLastSpareRowReachesTheTotalsAndTheLadder() {
        Workbook desk = WorkbookFiles.open(Path.of("templates/examples/desk.xlsx"));
        Grid before = RangeReader.read(desk, "Risk!D7:D20");
        Row row = desk.getSheet("Index").getRow(desk.getSheet("Index").getLastRowNum());
        row.getCell(0).setCellValue(-1000);
        row.getCell(1).setCellValue("european");
        row.getCell(2).setCellValue("call");
        row.getCell(3).setCellValue(100);
        row.getCell(4).setCellValue(1);
        assertThat(Recalculation.of(desk, Formulas.DISPATCHER).findings()).isEmpty();
        Grid after = RangeReader.read(desk, "Risk!D7:D20");
        Grid errors = RangeReader.read(desk, "Index!J77:M77");

        double price = number(call("BLACK_SCHOLES", "call", 100, 100, 1, 0.038, 0.2, 0.015));
        double delta = number(call("BLACK_SCHOLES_GREEK", "delta", "call", 100, 100, 1, 0.038, 0.2, 0.015));
        double stressed = number(call("BLACK_SCHOLES", "call", 120, 100, 1, 0.038, 0.25, 0.015));
        double allowed = 4 * 1000 * number(errors, 0, 1);
        assertThat(number(after) - number(before)).isCloseTo(-1000 * price, within(allowed));
        assertThat(number(after, 1, 0) - number(before, 1, 0))
                .isCloseTo(-1000 * delta, within(4 * 1000 * number(errors, 0, 3)));
        // The last rung is spot up 20% and vol up 5 points. It has two prices, each with about that error.
        assertThat(number(after, 13, 0) - number(before, 13, 0))
                .isCloseTo(-1000 * (stressed - price), within(2 * allowed));
    }
}
