package org.montecell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.number;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.montecell.Formulas;
import org.montecell.workbook.file.RangeReader;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.template.example.Templates;

class RecalcCommandTest {
    private static final Path QUICKSTART = Path.of("templates/examples/quickstart.xlsx");

    @TempDir
    Path folder;

    @Test
    void theQuickstartReproducesTheReferenceValuesFromScratch() throws IOException {
        Path in = edited(book -> book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
            if (cell.getCellType() == CellType.FORMULA) {
                ((XSSFCell) cell).getCTCell().unsetV();
            }
        }))));
        Workbook out = recalculated(in, 0);
        assertAgrees(RangeReader.read(out, "Pricing!E7:F7"), 10.4505835722, 1e-10);
        assertAgrees(RangeReader.read(out, "Pricing!E8:F8"), 5.83686, 1e-5);
        assertAgrees(RangeReader.read(out, "Pricing!E9:F9"), 5.62043443, 1e-8);
        assertAgrees(RangeReader.read(out, "Pricing!E21:F21"), 0.6368306512, 1e-10);
        assertThat(number(RangeReader.read(out, "Pricing!E13"))).isCloseTo(10.4505835722, within(1e-10));
        assertThat(number(RangeReader.read(out, "Correlation!C13"))).isCloseTo(0.89402441, within(5e-9));
        assertThat(number(RangeReader.read(out, "Correlation!H13"))).isCloseTo(0.89457529, within(5e-9));
    }

    @Test
    void changingTheSpotChangesThePrices() throws IOException {
        Workbook out = recalculated(
                edited(book -> book.getSheet("Pricing").getRow(6).getCell(1).setCellValue(110)), 0);
        assertAgrees(RangeReader.read(out, "Pricing!E7:F7"), 17.6629537406, 1e-10); // Black-Scholes in mpmath
        assertThat(number(RangeReader.read(out, "Pricing!E8"))).isGreaterThan(12);
    }

    @Test
    void aFailedCellIsListedAndTheWorkbookIsStillWritten() throws IOException {
        Path in = edited(book -> book.getSheet("Pricing").getRow(7).getCell(1).setCellValue(-0.2));
        assertThat(Run.of("recalc", in).err())
                .contains("Pricing!E7:F7: failed: MC.PRICE: model: vol is -0.2, but must not be negative");
        assertThat(RangeReader.read(recalculated(in, 1), "Pricing!E7:F7")).isEqualTo(Formulas.range("#VALUE!|#VALUE!"));
    }

    @Test
    void chartsStylesAndOtherPartsSurvive() throws IOException {
        recalculated(QUICKSTART, 0);
        Map<String, String> before = parts(QUICKSTART);
        assertThat(before)
                .containsKeys(
                        "xl/charts/chart1.xml",
                        "xl/styles.xml",
                        "xl/metadata.xml",
                        "xl/webextensions/webextension1.xml");
        assertThat(before.get("xl/worksheets/sheet1.xml")).contains("cm=\"1\"", "_xldudf_MC_PRICE(");
        assertThat(parts(folder.resolve("out.xlsx"))).isEqualTo(before);
    }

    @Test
    void theInputIsNotTouchedUnlessItIsNamedAsTheOutput() throws IOException {
        Path in = edited(book -> book.getSheet("Pricing").getRow(6).getCell(1).setCellValue(110));
        byte[] original = Files.readAllBytes(in);
        assertThat(Run.of("recalc", in).err()).contains("Nothing was written");
        assertThat(Run.of("recalc", in, "-o", folder.resolve("out.xls")).err()).contains("must end in .xlsx");
        assertThat(Run.of("recalc", in, "-o", folder.resolve("absent/out.xlsx")).status())
                .isEqualTo(2);
        assertThat(in).hasBinaryContent(original);
        assertThat(Run.of("recalc", in, "-o", in).status()).isZero();
        assertThat(number(RangeReader.read(WorkbookFiles.open(in), "Pricing!E13")))
                .isCloseTo(17.6629537406, within(1e-9));
        assertThat(folder.toFile().list()).containsExactly("in.xlsx");
    }

    @Test
    void aWriteThatFailsLeavesTheOldFile() throws IOException {
        Path target = Files.writeString(folder.resolve("out.xlsx"), "the old file");
        Workbook failing = new XSSFWorkbook() {
            @Override
            protected void commit() throws IOException {
                throw new IOException("disk full");
            }
        };
        assertThatThrownBy(() -> WorkbookFiles.save(failing, target)).hasMessageContaining("disk full");
        assertThat(target).hasContent("the old file");
        assertThat(folder.toFile().list()).containsExactly("out.xlsx");
    }

    @Test
    void anUnreadableFileIsExplained() throws Exception {
        byte[] whole = Files.readAllBytes(QUICKSTART);
        Map.of(
                        "it is empty",
                        new byte[0],
                        "not an .xlsx",
                        "a,b".getBytes(StandardCharsets.UTF_8),
                        "damaged",
                        Arrays.copyOf(whole, whole.length / 2),
                        "encrypted",
                        encrypted(whole))
                .forEach(
                        (message, content) -> assertThatThrownBy(() -> WorkbookFiles.open(Path.of("bad.xlsx"), content))
                                .hasMessageContaining(message));
        Run run = Run.of("recalc", folder.resolve("absent.xlsx"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("absent.xlsx: no such file");
    }

    @Test
    void theCommittedTemplatesAreWhatTheCodeWrites() throws IOException {
        for (Path fresh : Templates.writeAll(folder, Formulas.DISPATCHER)) {
            assertThat(parts(Path.of("templates").resolve(folder.relativize(fresh))))
                    .as("stale: run ./montecell templates templates")
                    .isEqualTo(parts(fresh));
        }
    }

    private Path edited(Consumer<Workbook> edit) throws IOException {
        try (Workbook book = WorkbookFiles.open(QUICKSTART)) {
            edit.accept(book);
            WorkbookFiles.save(book, folder.resolve("in.xlsx"));
        }
        return folder.resolve("in.xlsx");
    }

    private Workbook recalculated(Path in, int status) {
        Run run = Run.of("recalc", in, "-o", folder.resolve("out.xlsx"));
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        return WorkbookFiles.open(folder.resolve("out.xlsx"));
    }

    /** The text of each part, but for the one that holds the time of writing. */
    private static Map<String, String> parts(Path file) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(
                        entry.getName(),
                        new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                                .replace("\r\n", "\n"));
            }
        }
        parts.remove("docProps/core.xml");
        // On loading, POI reorders the attributes of each column.
        parts.replaceAll((name, xml) -> xml.replaceAll("<col [^>]*?(width=.[0-9.]+)[^>]*>", "<col $1>"));
        return parts;
    }

    private static byte[] encrypted(byte[] content) throws Exception {
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.agile).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream out = encryptor.getDataStream(container)) {
                out.write(content);
            }
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            container.writeFilesystem(file);
            return file.toByteArray();
        }
    }
}
