package org.montecell.host.com;

import static org.assertj.core.api.Assertions.assertThat;
import static org.montecell.host.com.ComClient.answer;
import static org.montecell.host.com.ComClient.argument;
import static org.montecell.host.com.ComClient.arguments;
import static org.montecell.host.com.ComClient.list;
import static org.montecell.host.com.ComClient.message;
import static org.montecell.host.com.ComClient.number;
import static org.montecell.host.com.ComClient.numbers;
import static org.montecell.host.com.ComClient.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.dispatch.Version;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.harness.ScratchUser;

/** Installs the COM server under Wine as a user would, and calls it on a real Windows Java from C and VBScript. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ComServerIT {
    private static final Path SOURCES = Path.of("src/test/resources/org/montecell/host/com");
    private static final String ON_DEMAND = "-Embedding";
    private static final String LAUNCHED = "--xlwings";
    private static final Grid MODEL = Grid.of("black_scholes; spot=100; vol=0.2; rate=0.05");
    private static final Grid ASIAN = Grid.of("asian; option=call; strike=100; expiry=1; fixings=12");
    private static final Grid MATRIX = Formulas.range("1||", "0.875|1|", "-0.5|0.75|1");

    /** The add-in's command line. The workbook's path is escaped as the add-in does it, and holds a GUID too. */
    private static final String COMMAND = "cmd.exe  /K \"\"" + Wine.COM_FOLDER + "\\montecell-com.exe\""
            + " -B -c \"import sys, os;import xlwings.utils;xlwings.utils.prepare_sys_path(\\\"true;"
            + "C:\\\\P^&L {11111111-2222-3333-4444-555555555555}\\\\Ann\\'s book.xlsm;;;;\\\");"
            + "import xlwings; xlwings.serve('$(CLSID)')\"\"";

    @TempDir
    static Path folder;

    private static Wine wine;
    private static HttpPeer http;

    /** Plays the xlwings add-in. */
    private static ComClient addIn;

    @BeforeAll
    @Timeout(600)
    static void install() throws Exception {
        Wine.require();
        http = new HttpPeer();
        wine = new Wine(folder);
        wine.compile(SOURCES.resolve("client.c"), wine.path("C:\\client.exe"));
        addIn = new ComClient(wine);
        // Windows looks for a class among the user's and then the machine's. Wine 8 looks only at the machine's.
        assertThat(addIn.send("link-classes")).isEqualTo("0");
        assertThat(wine.succeed(wine.montecell("install excel-com")))
                .contains("calculated a trial cell", "Import File", Wine.COM_FOLDER + "\\MontecellFunctions.bas");
        wine.compile(installed("launcher.c"), installed("montecell-com.exe"));
        addIn.send("command " + text(COMMAND));
    }

    @AfterAll
    static void stop() throws Exception {
        if (wine != null) {
            wine.close();
            http.close();
        }
    }

    @Test
    @Order(1)
    void theRegisteredServerGivesVbScriptTheBitsOfHttpSurvivesAKillAndEndsWithItsLastClient() throws Exception {
        await(() -> wine.javas(ON_DEMAND).isEmpty()); // the server that install tried
        try (ComClient excel = byProgId()) {
            assertThat(excel.call("Version")).isEqualTo(answer(Grid.of(Version.CURRENT)));
            List<ProcessHandle> server = wine.javas(ON_DEMAND);
            assertThat(server).hasSize(1);

            Files.copy(SOURCES.resolve("client.vbs"), wine.path("C:\\client.vbs"));
            Map<String, String> shown = wine.succeed(wine.windows(
                            "cscript", "//nologo", "C:\\client.vbs", Formulas.text(MODEL), Formulas.text(ASIAN)))
                    .lines()
                    .filter(line -> line.matches("[a-z]+=.*"))
                    .map(line -> line.split("=", 2))
                    .collect(Collectors.toMap(line -> line[0], line -> line[1]));
            assertThat(numbers(shown.get("price"))).isEqualTo(http.result("PRICE", MODEL, ASIAN));
            assertThat(numbers(shown.get("repair"))).isEqualTo(http.result("CORR_REPAIR", MATRIX));
            assertThat(numbers(shown.get("random")))
                    .isEqualTo(http.result("RAND", Grid.of(5), Grid.of(3), Grid.of("seed=7")));
            assertThat(shown.get("refusal")).isEqualTo("80040201 " + http.body("RAND", Grid.of(-1)));

            assertThat(excel.udf("ERRORS"))
                    .as("another client's failure")
                    .doesNotContain(text("RAND").substring(1));
            assertThat(wine.javas(ON_DEMAND)).isEqualTo(server);

            kill(ON_DEMAND);
            // Wine 8 remembers the classes of a dead process until this service restarts.
            wine.succeed(wine.windows("net", "stop", "RpcSs"));
            assertThat(excel.udf("PRICE", arguments(MODEL, ASIAN)))
                    .isEqualTo(answer(http.result("PRICE", MODEL, ASIAN)));
        }
        await(() -> wine.javas(ON_DEMAND).isEmpty());
    }

    @Test
    @Order(2)
    void aJavaThatCannotStartGivesItsReasonUntilItIsCuredAndRestarted() throws Exception {
        Path options = installed("arguments.txt");
        byte[] sound = Files.readAllBytes(options);
        Files.writeString(options, "-Xmx1k -version");
        restart();
        assertThat(message(addIn.udf("RAND", number(1)))).contains("did not start", "Too small maximum heap");
        Files.write(options, sound);

        Path java = installed("java.txt");
        sound = Files.readAllBytes(java);
        Files.writeString(java, "C:\\gone\\java.exe");
        restart();
        assertThat(message(addIn.call("Exec", text("")))).contains("cannot run C:\\gone\\java.exe");
        Files.write(java, sound);
        restart();
        assertThat(addIn.call("Exec", text(""))).startsWith("ok");
    }

    @Test
    @Order(3)
    void theLaunchedServerGetsTheBitsOfHttp() throws Exception {
        assertSameAsHttp("PRICE", MODEL, ASIAN);
        assertSameAsHttp(
                "CORR_REPAIR", MATRIX, Grid.OMITTED, Grid.OMITTED, Grid.OMITTED, Grid.of("min_eigenvalue=0.01"));
        assertSameAsHttp("RAND", Grid.of(300), Grid.of(7), Grid.of("generator=sobol; seed=3"));
        assertSameAsHttp("RAND", Grid.of(2), Grid.of(Value.Blank.CELL), Grid.of("seed=3"));
        assertSameAsHttp("HELP");
    }

    @Test
    @Order(4)
    void everyFunctionsExampleGetsTheBitsOfHttp() throws Exception {
        for (CellFunction function : Catalogue.functions()) {
            if (function.cost() != CellFunction.Cost.VOLATILE) {
                assertSameAsHttp(function.name(), function.example().toArray(Grid[]::new));
            }
        }
    }

    @Test
    @Order(4)
    void textBooleansAndErrorsCrossBothWays() throws Exception {
        String label = "\u03c3 \u65e5\u7d4c \ud83d\udcc8 \"=A1\"";
        Grid labelled = new GridBuilder()
                .row("", label, "b".repeat(32_767))
                .row(label, 1, 0.5)
                .row("b".repeat(32_767), 0.5, 1)
                .build();
        assertThat(addIn.udf("CORR_REPAIR", argument(labelled))).isEqualTo(answer(labelled));
        assertSameAsHttp(
                "RAND",
                Grid.of(2),
                Grid.of(2),
                new GridBuilder()
                        .row("generator", "sobol")
                        .row("scramble", false)
                        .build());
        Grid trades = Formulas.range("type|option|strike|expiry", "european|call|100|1", "european|put|#N/A|1");
        assertThat(http.result("PRICE_BOOK", MODEL, trades).get(1, 0)).isInstanceOf(Value.ErrorCode.class);
        assertSameAsHttp("PRICE_BOOK", MODEL, trades);
        Grid one = Grid.of(1);
        assertSameAsHttp("IMPLIED_VOL", Grid.of("call"), Formulas.range("2", "0.1"), one, one, one, Grid.of(0));
    }

    @Test
    @Order(4)
    void badInputGetsTheMessageOfHttp() throws Exception {
        assertRefusedAsByHttp("PRICE", Grid.of("black_scholes; spot=100; v\u00f6l=0.2; rate=0"), ASIAN);
        assertRefusedAsByHttp("CORR_REPAIR", Formulas.range("1|#DIV/0!", "0.5|1"));
        assertRefusedAsByHttp("RAND", Grid.of(Value.Blank.CELL));
        assertRefusedAsByHttp("RAND", Grid.OMITTED, Grid.of(2));
        assertRefusedAsByHttp("PRISE", MODEL);
    }

    @Test
    @Order(4)
    void everyKindOfVbaVariableIsRead() throws Exception {
        String three = answer(http.result("RAND", Grid.of(3)));
        // Integer, Long, Single, Currency, Date, Decimal, Byte and LongLong
        for (int type : new int[] {2, 3, 4, 6, 7, 14, 17, 20}) {
            assertThat(addIn.udf("RAND", "t " + type + " " + number(3)))
                    .as("VarType %d", type)
                    .isEqualTo(three);
        }
        assertThat(addIn.udf("RAND", number(3), "x800a01c0")).as("CVErr(448)").isEqualTo(three);
        assertThat(addIn.call("calludf", "e", "& " + text("rand"), "& " + list(number(3))))
                .isEqualTo(three);
        Grid data = Formulas.range("1|2", "2|5", "4|3");
        String estimate = answer(http.result("CORR_ESTIMATE", data));
        assertThat(addIn.udf("CORR_ESTIMATE", argument(data).replaceFirst("m", "d")))
                .isEqualTo(estimate);
        assertThat(addIn.udf(
                        "CORR_ESTIMATE",
                        list(list(number(1), number(2)), list(number(2), number(5)), list(number(4), number(3)))))
                .isEqualTo(estimate);
    }

    @Test
    @Order(4)
    void aMalformedCallIsRefusedAndDoesNoHarm() throws Exception {
        assertThat(message(addIn.call("CallUDF"))).contains("array of its arguments");
        assertThat(message(addIn.udf("RAND", number(Double.NaN)))).contains("rows", "beyond the range");
        assertThat(message(addIn.udf("EIGEN", list(list(number(1), number(2)), list(number(1))))))
                .contains("matrix", "rows of one length");
        assertThat(message(addIn.call("Exec", text("print(1)")))).contains("cannot run Python");
        assertThat(addIn.call("Eval", text("1"))).startsWith("error 80020006");
        assertThat(addIn.send("drop " + text("Version") + " 0")).startsWith("ok");
        assertThat(addIn.send("drop " + text("CallUDF") + " 0")).startsWith("error 8");
        assertSameAsHttp("RAND", Grid.of(1));
    }

    @Test
    @Order(4)
    void rangesAreReadByCallingBackAndThenReleased() throws Exception {
        assertThat(addIn.udf("CORR_REPAIR", "o 1 " + argument(MATRIX), "o 1 e"))
                .isEqualTo(answer(http.result("CORR_REPAIR", MATRIX)));
        assertThat(message(addIn.udf("EIGEN", "o 0 e"))).contains("matrix", "5 million cells");
        String severalAreas = list("o 2 " + argument(MATRIX));
        String refusal = message(addIn.call("CallUDF", text("book"), text("EIGEN"), severalAreas, "o 1 e", "o 1 e"));
        assertThat(refusal).contains("matrix", "several areas");
        assertThat(addIn.udf("ERRORS", number(1))).endsWith(text("[Book.xlsm]Sheet1!B2") + " " + text(refusal));
        assertThat(addIn.send("log")).endsWith("references=0");
    }

    @Test
    @Order(4)
    void datesAreRefusedFromAWorkbookOfThe1904System() throws Exception {
        String arguments = list(number(45000), text("1M"));
        for (String workbook : List.of("b1", "o 1 b1")) {
            assertThat(message(addIn.call("CallUDF", text("book"), text("DATE_ADD"), arguments, workbook)))
                    .contains("1904");
        }
        assertThat(addIn.call("CallUDF", text("book"), text("DATE_ADD"), arguments, "o 1 b0"))
                .startsWith("ok");
    }

    @Test
    @Order(4)
    void importFunctionsReplacesTheModuleAndSetsTheHelp() throws Exception {
        Path imported = wine.path("C:\\imported.bas");
        addIn.send("log");
        assertThat(importInto("o 1 " + text("xlwings_udfs"))).startsWith("ok");
        assertThat(addIn.call("Str", "$0")).startsWith("ok");
        assertThat(addIn.send("log"))
                .endsWith("Remove Import Name 'Ann''s book.xlsm'!DescribeMontecellFunctions references=0");
        assertThat(Files.readString(imported)).isEqualTo(VbaModule.XLWINGS.source());

        Files.delete(imported);
        assertThat(importInto("o 2 " + text("Module1"))).startsWith("ok");
        assertThat(addIn.send("log")).contains("ImportXlwingsUdfsModule").doesNotContain("Remove");
        assertThat(imported).exists();

        assertThat(message(importInto("o 0 e"))).contains("Access is not trusted", "Trust Center");
        assertThat(message(importInto("o 1 " + text("MontecellFunctions")))).contains("remove that module");
        assertThat(addIn.send("log")).doesNotContain("Remove").endsWith("references=0");
    }

    /** The server owns the values that it fetches from a Range. If it kept these, they would come to 24 MB. */
    @Test
    @Order(5)
    void nativeMemoryDoesNotGrow() throws Exception {
        long[] resident = new long[2];
        for (int pass = 0; pass < 2; pass++) {
            for (int round = 0; round < (pass == 0 ? 4 : 24); round++) {
                assertThat(message(addIn.udf("NONE", "o 1 z 500000"))).contains("NONE");
            }
            String status = Wine.proc(wine.javas(LAUNCHED).get(0), "status");
            resident[pass] = Long.parseLong(status.replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1")) >> 10;
        }
        assertThat(resident[1] - resident[0]).as("megabytes").isLessThan(12);
    }

    @Test
    @Order(6)
    void theAddInRecoversFromAKillAndEndsItsServerOnRestart() throws Exception {
        assertThat(addIn.call("Version")).startsWith("ok");
        kill(LAUNCHED);
        assertSameAsHttp("PRICE", MODEL, ASIAN);

        assertThat(wine.javas(LAUNCHED)).hasSize(1);
        restart();
    }

    @Test
    @Order(7)
    void debugUdfsAttachesToAServerStartedByHand() throws Exception {
        wine.startUntil(wine.montecell("serve-com --threads 1"), "Debug UDFs");
        for (int visit = 0; visit < 2; visit++) {
            try (ComClient excel = new ComClient(wine)) {
                excel.send("attach " + text("{506e67c3-55b5-48c3-a035-eed5deea7d6d}"));
                assertThat(excel.udf("PRICE", arguments(MODEL, ASIAN)))
                        .isEqualTo(answer(http.result("PRICE", MODEL, ASIAN)));
            }
        }
        kill("serve-com");
    }

    @Test
    @Order(8)
    void theWindowsLauncherPassesOnArgumentsAndStatus() throws Exception {
        ScratchUser.Result refused = wine.run(wine.montecell("call RAND 2 \"\" \"seed=a & b\""));
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.output()).contains(Formulas.refusal("RAND", 2, null, "seed=a & b"));

        ProcessBuilder lost = wine.montecell("--version");
        lost.environment().put("JAVA_HOME", "C:\\gone");
        ScratchUser.Result noJava = wine.run(lost);
        assertThat(noJava.status()).isEqualTo(2);
        assertThat(noJava.output()).contains("Java 17 or newer is needed");

        assertThat(wine.succeed(wine.montecellCopy(true, "--version"))).contains(Version.CURRENT);
        assertThat(wine.run(wine.montecellCopy(false, "--version")).output()).contains("Unpack the whole archive");
    }

    @Test
    @Order(9)
    void uninstallLeavesOnlyTheUsersOwnFile() throws Exception {
        Path dll = Files.createFile(installed("xlwings64-0.33.0.dll"));
        ProcessBuilder uninstall = wine.montecell("uninstall excel-com");
        uninstall.environment().remove("JAVA_HOME");
        uninstall.environment().put("WINEPATH", Wine.JAVA_HOME + "\\bin");
        assertThat(wine.succeed(uninstall)).contains("no longer registered");
        try (Stream<Path> left = Files.list(dll.getParent())) {
            assertThat(left).containsExactly(dll);
        }
        assertThat(addIn.send("attach " + text(ComServer.PROG_ID))).isEqualTo("800401f3"); // CO_E_CLASSSTRING
    }

    private static Path installed(String file) {
        return wine.path(Wine.COM_FOLDER).resolve(file);
    }

    private static ComClient byProgId() throws IOException {
        ComClient client = new ComClient(wine);
        assertThat(client.send("attach " + text("Montecell.Server"))).isEqualTo("0");
        return client;
    }

    private static void assertSameAsHttp(String function, Grid... arguments) throws Exception {
        assertThat(addIn.udf(function, arguments(arguments)))
                .as(function)
                .isEqualTo(answer(http.result(function, arguments)));
    }

    private static void assertRefusedAsByHttp(String function, Grid... arguments) throws Exception {
        assertThat(message(addIn.udf(function, arguments(arguments)))).isEqualTo(http.body(function, arguments));
    }

    private static String importInto(String workbook) throws IOException {
        addIn.call("Module", text("xlwings"));
        addIn.call("Tuple", text("book"), workbook);
        return addIn.call("Call", "$1", text("import_udfs"), "$0");
    }

    private static void restart() throws Exception {
        addIn.send("kill");
        await(() -> wine.javas(LAUNCHED).isEmpty());
    }

    private static void kill(String argument) throws Exception {
        assertThat(wine.javas(argument)).hasSize(1).allMatch(ProcessHandle::destroyForcibly);
        await(() -> wine.javas(argument).isEmpty());
    }

    /** The test's time limit ends a wait in vain. */
    private static void await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            Thread.sleep(100);
        }
    }
}
