package org.montecell.host.libreoffice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.host.libreoffice.SameCells.ERROR;
import static org.montecell.host.libreoffice.SameCells.asCalcHoldsIt;
import static org.montecell.host.libreoffice.SameCells.assertAgrees;
import static org.montecell.host.libreoffice.SameCells.plain;

import com.sun.net.httpserver.HttpServer;
import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.sheet.FunctionArgument;
import com.sun.star.sheet.XFunctionDescriptions;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.util.XProtectable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.cli.Main;
import org.montecell.harness.CalcDocument;
import org.montecell.harness.HeadlessCalc;
import org.montecell.harness.ScratchUser;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.retarget.Packages;

/** Installs the extension as a user would, and uses it in real LibreOffice. */
@Timeout(600)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LibreOfficeIT {
    private static final int LAST = Integer.MAX_VALUE;
    private static final Path QUICKSTART = Path.of("templates/examples/quickstart.xlsx");

    /** The textbook at-the-money call: spot and strike 100, one year, rate 5%, vol 20%. */
    private static final double PRICE = 10.4505835722;

    @TempDir
    static Path folder;

    private static ScratchUser user;
    private static HeadlessCalc calc;

    @BeforeAll
    static void install() throws Exception {
        ScratchUser.requireLinux();
        ScratchUser.require("soffice", "libreoffice-calc and libreoffice-java-common");
        user = ScratchUser.in(folder);
        ScratchUser.Result installed = user.run("install", "libreoffice");
        assertThat(installed.output()).contains("Calc calculated a trial cell");
        assertThat(installed.status()).isZero();
        calc = new HeadlessCalc(user);
    }

    @AfterAll
    static void stop() {
        if (calc != null) {
            calc.close();
        }
    }

    static Stream<Path> templates() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("templates"))) {
            return files.filter(file -> file.toString().endsWith(".xlsx")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("templates")
    void aTemplateComputesOnLoadAsRecalcDoes(Path template) throws Exception {
        try (CalcDocument document = calc.openReadOnly(template)) {
            assertThat(document.isModified()).isFalse();
            assertAgrees(document, WorkbookFiles.open(template));
        }
    }

    @Test
    void changedInputsGiveRecalcsValuesEvenAfterTheServerIsKilled() throws Exception {
        Workbook expected = WorkbookFiles.open(QUICKSTART);
        expected.getSheet("Pricing").getRow(6).getCell(1).setCellValue(107.5);
        try (CalcDocument document = calc.open(Files.copy(QUICKSTART, folder.resolve("changed.xlsx")))) {
            Object before = document.values("Pricing!E8")[0][0];
            document.set("Pricing!B7", 107.5);
            assertThat(document.values("Pricing!E8")[0][0]).isNotEqualTo(before);
            assertAgrees(document, expected);

            ProcessHandle first = killServer();
            document.recalculateAll();
            assertAgrees(document, expected);
            assertThat(calc.servers()).hasSize(1).doesNotContain(first);
        }
    }

    @Test
    void everyFunctionHasItsHelpAndItsExampleGivesTheSameBits() throws Exception {
        Map<Object, Map<String, Object>> described = descriptions();
        try (CalcDocument document = calc.create()) {
            int row = 0;
            for (CellFunction function : Catalogue.functions()) {
                Map<String, Object> help = described.get(function.typedName());
                assertThat(help).as(function.name()).containsEntry("Description", function.summary());
                assertThat((FunctionArgument[]) help.get("Arguments"))
                        .extracting(argument -> List.of(argument.Name, argument.Description, argument.IsOptional))
                        .isEqualTo(function.parameters().stream()
                                .map(field -> List.of(field.name(), field.description(), field.isOptional()))
                                .toList());
                if (function.cost() == CellFunction.Cost.VOLATILE) {
                    continue;
                }
                Grid result = Formulas.call(function.name(), function.example().toArray());
                String address = new CellRangeAddress(row, row + result.rows() - 1, 0, result.columns() - 1)
                        .formatAsString("Sheet1", false);
                document.enterArray(address, inApiSyntax(function.exampleFormula()));
                Object[][] values = document.values(address);
                for (int i = 0; i < result.cells(); i++) {
                    int r = i / result.columns();
                    int c = i % result.columns();
                    assertThat(plain(values[r][c])).as(function.name()).isEqualTo(asCalcHoldsIt(result.get(r, c)));
                }
                row += result.rows();
            }
        }
    }

    @Test
    void aFailureIsAnErrorWhoseMessageAppearsInErrors() throws Exception {
        try (CalcDocument document = calc.create()) {
            document.enter("Sheet1!A1", "=INDEX(MC.ERRORS();2;2)");
            document.shown("Sheet1!A1");
            document.enter("Sheet1!B1", "=MC.BLACK_SCHOLES(\"çall €\";100;100;1;0.05;0.2)");
            assertThat(document.shown("Sheet1!B1")).isEqualTo("#VALUE!");
            awaitText(document, "Sheet1!A1", "MC.BLACK_SCHOLES: option \"çall €\"");
        }
    }

    @Test
    void errorsAndBlanksInARangeAreNeverNumbers() throws Exception {
        try (CalcDocument document = calc.create()) {
            document.enter("Sheet1!A1:A2", new String[][] {{"0.05"}, {"=NA()"}});
            for (String rate : List.of("A2", "A1:A2", "C1:C1", "C1&\"\"")) {
                document.enterArray("Sheet1!B1", "=MC.BLACK_SCHOLES(\"call\";100;100;1;" + rate + ";0.2)");
                assertThat(plain(document.values("Sheet1!B1")[0][0])).as(rate).isEqualTo(ERROR);
            }
            document.enterArray("Sheet1!D1:D2", "=MC.BLACK_SCHOLES(\"call\";100;100;1;A1:A2*1;0.2)");
            assertThat(plain(document.values("Sheet1!D1:D2")[1][0])).isEqualTo(ERROR);
            document.enter("Sheet1!E1:E2", new String[][] {{"=" + PRICE}, {"200"}});
            document.enterArray("Sheet1!F1:F2", "=MC.IMPLIED_VOL(\"call\";E1:E2;100;100;1;0.05)");
            Object[][] vols = document.values("Sheet1!F1:F2");
            assertThat((Double) vols[0][0]).isCloseTo(0.2, within(1e-9));
            assertThat(plain(vols[1][0])).as("an impossible price fails alone").isEqualTo(ERROR);
            document.enter("Sheet1!B2", "=MC.BLACK_SCHOLES(\"call\";100;100;1;A1;\"20%\";)");
            assertThat((Double) document.values("Sheet1!B2")[0][0]).isCloseTo(PRICE, within(1e-9));
        }
    }

    @Test
    void datesAreCalcsOwnAndThe1904SystemIsRefused() throws Exception {
        try (CalcDocument document = calc.create()) {
            document.enter("Sheet1!A1", "=MC.DATE_ADD(DATE(2027;3;25);\"2BD\";\"target\")-DATE(2027;3;25)");
            document.enter("Sheet1!A2", "=MC.BLACK_SCHOLES(\"call\";100;100;1;0.05;0.2)");
            assertThat(document.values("Sheet1!A1")[0][0]).isEqualTo(6.0);
            UnoRuntime.queryInterface(XPropertySet.class, document.document())
                    .setPropertyValue("NullDate", new com.sun.star.util.Date((short) 1, (short) 1, (short) 1904));
            document.recalculateAll();
            assertThat(document.shown("Sheet1!A1")).isEqualTo("#VALUE!");
            assertThat((Double) document.values("Sheet1!A2")[0][0]).isCloseTo(PRICE, within(1e-9));
        }
    }

    /** The limit that docs/libreoffice.md states. At a rate of 0 the call is 100 (2 N(0.1) - 1). */
    @Test
    void aReferenceToOneEmptyCellReadsAsZero() throws Exception {
        try (CalcDocument document = calc.create()) {
            document.enter("Sheet1!A1", "=MC.BLACK_SCHOLES(\"call\";100;100;1;C1;0.2)");
            assertThat((Double) document.values("Sheet1!A1")[0][0]).isCloseTo(7.9655674554, within(1e-9));
        }
    }

    @Test
    void loadingBindsNamesAndProtectedSheetsAndLeavesTextAlone() throws Exception {
        String call = "_xldudf_MC_BLACK_SCHOLES(\"call\",100,100,1,0.05,0.2)";
        Workbook book = WorkbookFiles.create();
        Sheet sheet = book.createSheet("S");
        Name defined = book.createName();
        defined.setNameName("premium");
        defined.setRefersToFormula(call);
        Row row = sheet.createRow(0);
        row.createCell(0).setCellFormula("premium");
        row.createCell(1).setCellFormula("IF(" + call + ">0,\"_xldudf_MC_PRICE(\",0)");
        row.createCell(2).setCellFormula(call.replace("_xldudf_MC_", "_xll.MC."));
        row.createCell(3).setCellFormula(call.replace("0.05", "Z1:Z1"));
        row.createCell(4).setCellFormula(call.replace("0.2", "0.2,Z1:Z1"));
        ((XSSFSheet) sheet).enableLocking();
        Sheet locked = book.createSheet("Locked");
        locked.createRow(0).createCell(0).setCellFormula(call);
        locked.protectSheet("secret");
        Path file = folder.resolve("names.xlsx");
        WorkbookFiles.save(book, file);
        try (CalcDocument document = calc.open(file)) {
            assertThat(document.isModified()).isFalse();
            assertThat(document.shown("Locked!A1")).isEqualTo("#NAME?");
            Object[] values = document.values("S!A1:E1")[0];
            assertThat(document.shown("S!D1")).as("a blank rate").isEqualTo("#VALUE!");
            assertThat(values[4]).as("a blank dividend").isEqualTo(values[0]);
            assertThat(values[1]).isEqualTo("_xldudf_MC_PRICE(");
            assertThat((Double) values[0]).isCloseTo(PRICE, within(1e-9)).isEqualTo(values[2]);
            assertThat(UnoRuntime.queryInterface(
                                    XProtectable.class,
                                    document.document().getSheets().getByName("S"))
                            .isProtected())
                    .isTrue();
        }
    }

    @Test
    void retargetRestoresWhatSavingInLibreOfficeLoses() throws Exception {
        Path saved = folder.resolve("saved.xlsx");
        try (CalcDocument document = calc.openReadOnly(QUICKSTART)) {
            document.saveAsXlsx(saved);
        }
        assertThat(Packages.parts(saved)).doesNotContainKey("xl/metadata.xml");
        Path restored = folder.resolve("restored.xlsx");
        PrintWriter ignored = new PrintWriter(new StringWriter());
        assertThat(Main.run(ignored, ignored, "retarget", saved.toString(), "-o", restored.toString(), "--to", "excel"))
                .isZero();

        assertThat(Packages.calls(restored)).isNotEmpty().isEqualTo(Packages.calls(QUICKSTART));
        assertThat(Packages.brokenLinks(restored)).isEmpty();
        Map<String, String> original = Packages.parts(QUICKSTART);
        for (String part : List.of("xl/metadata.xml", "xl/webextensions/taskpanes.xml")) {
            assertThat(Packages.parts(restored)).containsEntry(part, original.get(part));
        }
        try (CalcDocument document = calc.open(restored)) {
            assertAgrees(document, WorkbookFiles.open(QUICKSTART));
        }
    }

    @Test
    @Order(LAST - 1)
    void anotherProgramOnThePortIsNamed() throws Exception {
        try (CalcDocument document = calc.create()) {
            document.enter("Sheet1!A1", "=MC.RAND(1)");
            assertThat(document.values("Sheet1!A1")[0][0]).isInstanceOf(Double.class);
            killServer();
            HttpServer other =
                    HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), user.port()), 0);
            other.start();
            try {
                document.recalculateAll();
                assertThat(document.shown("Sheet1!A1")).isEqualTo("#VALUE!");
                document.enter("Sheet1!B1", "=MC.ERRORS(3)");
                awaitText(document, "Sheet1!B1", "does not answer as Montecell does");
            } finally {
                other.stop(0);
            }
            for (int i = 0; i < 200 && !(document.values("Sheet1!A1")[0][0] instanceof Double); i++) {
                Thread.sleep(100);
                document.recalculateAll();
            }
            assertThat(document.values("Sheet1!A1")[0][0])
                    .as("once the port is free")
                    .isInstanceOf(Double.class);
        }
    }

    @Test
    @Order(LAST)
    void theServerEndsWithLibreOfficeAndUninstallRemovesTheExtension() throws Exception {
        try (CalcDocument document = calc.create()) {
            document.enter("Sheet1!A1", "=MC.RAND(1)");
            document.shown("Sheet1!A1");
        }
        calc.close();
        for (int i = 0; i < 300 && isListening(); i++) {
            Thread.sleep(100);
        }
        assertThat(isListening()).isFalse();
        // LibreOffice was killed, so it left its lock.
        Files.deleteIfExists(user.home().resolve("profile/.lock"));
        assertThat(new ScratchUser(user.home(), ScratchUser.freePorts())
                        .run("doctor")
                        .output())
                .contains("fault  The LibreOffice extension is for another build, folder, Java or port");
        assertThat(user.run("uninstall", "libreoffice").output()).contains("Removed");
        assertThat(user.run("doctor").output()).contains("The LibreOffice extension is not installed");
        assertThat(user.montecellFolder()).isEmptyDirectory();
    }

    private static boolean isListening() {
        try (java.net.Socket socket = new java.net.Socket(InetAddress.getLoopbackAddress(), user.port())) {
            return socket.isConnected();
        } catch (IOException nobody) {
            return false;
        }
    }

    private static ProcessHandle killServer() {
        assertThat(calc.servers()).hasSize(1);
        ProcessHandle server = calc.servers().get(0);
        server.destroyForcibly();
        server.onExit().join();
        return server;
    }

    private static void awaitText(CalcDocument document, String address, String text) throws Exception {
        for (int i = 0; i < 200 && !document.shown(address).contains(text); i++) {
            Thread.sleep(50);
        }
        assertThat(document.shown(address)).contains(text);
    }

    private static Map<Object, Map<String, Object>> descriptions() throws Exception {
        XFunctionDescriptions all =
                calc.service(XFunctionDescriptions.class, "com.sun.star.sheet.FunctionDescriptions");
        Map<Object, Map<String, Object>> described = new HashMap<>();
        for (int i = 0; i < all.getCount(); i++) {
            Map<String, Object> help = Arrays.stream((PropertyValue[]) all.getByIndex(i))
                    .collect(Collectors.toMap(property -> property.Name, property -> property.Value));
            described.put(help.get("Name"), help);
        }
        return described;
    }

    /** Outside text, UNO wants a semicolon for each comma and a bar between the rows of an array. */
    private static String inApiSyntax(String formula) {
        String[] pieces = formula.split("\"", -1);
        for (int i = 0; i < pieces.length; i += 2) {
            pieces[i] = pieces[i].replace(';', '|').replace(',', ';');
        }
        return String.join("\"", pieces);
    }
}
