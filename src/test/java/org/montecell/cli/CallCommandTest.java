package org.montecell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;

class CallCommandTest {
    private static final String REPAIRED = ",Ä,B\nÄ,1,0.5\nB,0.5,1\n";

    @TempDir
    Path folder;

    @Test
    void printsTheResultAtFullPrecision() {
        Run run = Run.of("call", "mc.black_scholes", "put", "100", "[90, 110]", "1", "-1%", "0,2", "");
        Grid expected = Formulas.call("BLACK_SCHOLES", "put", 100, Grid.ofNumbers(2, 90, 110), 1, -0.01, 0.2);
        assertThat(run.status()).isZero();
        assertThat(Arrays.stream(run.out().split(",")).map(Double::valueOf))
                .containsExactly(Formulas.number(expected), Formulas.number(expected, 0, 1));
    }

    @Test
    void aCellThatFailsAloneHasItsReasonOnStandardError() {
        Run run = Run.of("call", "IMPLIED_VOL", "call", "[200, 0]", "100", "100", "1", "0");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("#VALUE!").endsWith(",0\n");
        assertThat(run.err()).startsWith("MC.IMPLIED_VOL: row 1, column 1: price is 200");
    }

    @Test
    void theExitStatusTellsAFailedCalculationFromBadUsage() {
        assertThat(Run.of("call", "RAND", "0"))
                .isEqualTo(new Run(1, "", "MC.RAND: rows is 0, but must be at least 1" + System.lineSeparator()));
        assertThat(Run.of("call", "PRICE", Formulas.MODEL, Formulas.ASIAN, "paths=1e9", "--time-limit", "0.1")
                        .err())
                .contains("time limit of 0.1 s");
        for (Run run : List.of(
                Run.of(),
                Run.of("call"),
                Run.of("call", "PRIZE"),
                Run.of("call", "RAND", "1", "--thread", "2"),
                Run.of("serve", "--threads", "0"),
                Run.of("call", "CORR_CHECK", "@" + folder.resolve("absent.csv")),
                Run.of("call", "CORR_CHECK", "@" + folder))) {
            assertThat(run.status()).as(run.err()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).isNotEmpty().doesNotContain("Exception");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            UTF-8        @ ,Ä,B/Ä,1,0.5/B,0.5,1
            UTF-8        @ \ufeff"","Ä","B"/"Ä","1","0,5"/"B","50%","1"/
            UTF-16       @ ;Ä;B/Ä;1,000;0,500/B;0,500;1,000//
            UTF-16LE     @ Title/x\tÄ\tB/Ä\t1/B\t0.5\t1
            windows-1252 @ sep=;/;Ä;B/Ä;1;0.5/B;;1
            """)
    void readsCsvAsPeopleSaveIt(String encoding, String lines) throws IOException {
        Path file =
                Files.write(folder.resolve("m.csv"), lines.replace("/", "\r\n").getBytes(encoding));
        assertThat(Run.of("call", "CORR_REPAIR", "@" + file).out().replace("x", ""))
                .isEqualTo(REPAIRED);
    }

    @Test
    void aPointAmongDecimalCommasIsNotGuessedAt() throws IOException {
        Path file = Files.writeString(folder.resolve("m.csv"), "type;black_scholes\nspot;5.250\nvol;0,2\nrate;0\n");
        assertThat(Run.of("call", "CHECK", "@" + file).err()).contains("line 2 has 5.250, which is ambiguous");
    }

    @Test
    void textThatLooksLikeAFormulaIsWrittenAsText() {
        assertThat(Run.of("call", "CORR_REPAIR", "[[=1+1, 1, -0.5], [@x, -0.5, 1]]")
                        .out())
                .isEqualTo("'=1+1,1,-0.5\n'@x,-0.5,1\n");
    }

    @Test
    void readsRangesOfAWorkbook() {
        String book = "@templates/examples/quickstart.xlsx#";
        assertThat(Run.of("call", "PRICE", book + "Pricing!A5:B11", book + "european")
                        .out())
                .isEqualTo(
                        Run.of("call", "PRICE", Formulas.MODEL, Formulas.CALL).out())
                .isNotEmpty();
        assertThat(Run.of("call", "CORR_CHECK", book + "Nowhere!A1:B2").err())
                .contains("no sheet \"Nowhere\"", "Pricing, Correlation");
        assertThat(Run.of("call", "CORR_CHECK", book + "A1:").status()).isEqualTo(2);
    }
}
