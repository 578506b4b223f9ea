package org.montecell.host.http;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route.FulfillOptions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.RunningCall;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.catalogue.schema.BlockTypes;
import org.montecell.harness.ScratchUser;

/**
 * The add-in in real Chromium, against the real server, over HTTPS that {@code install excel} made the browser trust.
 * Only office.js is a stand-in. Screenshots are left in {@code target/screenshots}.
 */
@Timeout(180)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ExcelAddInIT {

    @TempDir
    static Path folder;

    private static ScratchUser user;
    private static Playwright playwright;
    private static Browser browser;

    private final List<String> batches = new ArrayList<>();
    private final List<String> scriptErrors = new ArrayList<>();
    private Dispatcher dispatcher;
    private UdfServer server;
    private BrowserContext context;
    private Page page;
    private ExcelCells cells;

    @BeforeAll
    static void install() throws Exception {
        ScratchUser.requireLinux();
        ScratchUser.require("chromium", "chromium");
        ScratchUser.require("certutil", "libnss3-tools");
        user = ScratchUser.in(folder);
        ScratchUser.Result installed = user.run("install", "excel");
        assertThat(installed.status()).as(installed.output()).isZero();
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        browser = launch();
    }

    @AfterAll
    static void quit() {
        if (playwright != null) {
            playwright.close();
        }
    }

    @BeforeEach
    void open() throws IOException {
        dispatcher = new Dispatcher(1, Duration.ofSeconds(100));
        serve();
        context = browser.newContext(
                new Browser.NewContextOptions().setViewportSize(360, 820).setDeviceScaleFactor(1.5));
        context.route(
                "https://appsforoffice.microsoft.com/**",
                route -> route.fulfill(new FulfillOptions().setPath(Path.of("addin/excel/test/office.js"))));
        page = context.newPage();
        cells = new ExcelCells(page);
        page.onPageError(scriptErrors::add);
        page.onRequest(request -> {
            if (request.url().endsWith("/batch/stream")) {
                batches.add(request.url());
            }
        });
        page.navigate(paneAddress());
        page.waitForFunction("window.metadata !== undefined");
        assertThat(page.locator("#status")).containsText("Connected");
    }

    @AfterEach
    void close() throws IOException {
        context.close();
        dispatcher.close();
        server.close();
        assertThat(scriptErrors).isEmpty();
    }

    @Test
    void everyFunctionsExampleGivesTheSameBits() throws Exception {
        List<CellFunction> pure = Catalogue.functions().stream()
                .filter(function -> function.cost() != CellFunction.Cost.VOLATILE)
                .toList();
        for (CellFunction function : pure) {
            cells.calculate(
                    function.name(),
                    function.name(),
                    function.example().stream().map(ExcelCells::rows).toArray());
        }
        for (CellFunction function : pure) {
            assertThat(cells.result(function.name()))
                    .isEqualTo(Formulas.call(function.name(), function.example().toArray()));
        }
    }

    @Test
    void aRecalculationIsOneBatchInWhichABadCellFailsAlone() throws Exception {
        page.evaluate("""
                Promise.all(Array.from({length: 2000}, (_, i) =>
                  calculate(`A${i}`, "BLACK_SCHOLES", ["call", 100, i / 10, 1, 0.05, i === 7 ? null : 0.2])))""");
        assertThat(batches).hasSize(1);
        assertThat(Formulas.number(cells.result("A1000"))).isCloseTo(10.4505835722, within(1e-9));
        assertThat(cells.error("A7")).isEqualTo("#VALUE! MC.BLACK_SCHOLES: vol is blank, but is required");
        assertThat(page.evaluate("Object.values(cells).filter(cell => cell.result).length"))
                .isEqualTo(1999);
    }

    @Test
    void aBusyServerIsAskedAgain() throws IOException {
        page.route(
                "**/batch/stream",
                route -> route.fulfill(new FulfillOptions().setStatus(503).setBody("busy")),
                new Page.RouteOptions().setTimes(1));
        cells.calculate("A1", "RAND", 1);
        assertThat(cells.result("A1")).isEqualTo(Formulas.call("RAND", 1));
        assertThat(batches).hasSize(2);
    }

    @Test
    void aCheapCellDoesNotWaitAndAnAbandonedOneStopsAlone() throws Exception {
        page.evaluate(
                "([model, product]) => { [1, 2].forEach(seed => calculate(`L${seed}`, 'PRICE', [model, product, `paths=1e9; seed=${seed}`])); calculate('A1', 'RAND', [1]); }",
                List.of(Formulas.MODEL, Formulas.ASIAN));
        assertThat(cells.result("A1")).isEqualTo(Formulas.call("RAND", 1));
        assertThat(batches).hasSize(1);
        awaitRunning(2);
        RunningCall survivor = dispatcher.running(2).get(1);

        page.evaluate("cells.L1.cancel()");
        awaitRunning(1);
        assertThat(dispatcher.running(2)).extracting(RunningCall::id).containsExactly(survivor.id());
        page.evaluate("cells.L2.cancel()");
        awaitRunning(0);
        assertThat(dispatcher.statistics().computed())
                .as("nothing was started twice")
                .isEqualTo(3);
    }

    @Test
    void manyLongRecalculationsLeaveAConnectionForTheNext() throws Exception {
        for (int i = 1; i <= 8; i++) {
            cells.calculate("L" + i, "PRICE", Formulas.MODEL, Formulas.ASIAN, "paths=1e9; seed=" + i);
            awaitRunning(i);
        }
        cells.calculate("A1", "RAND", 1);
        assertThat(cells.result("A1")).isEqualTo(Formulas.call("RAND", 1));
        assertThat(dispatcher.statistics().computed()).isEqualTo(9);
    }

    @Test
    void aStoppedServerIsNamedAndItsReturnIsNoticed() throws Exception {
        cells.calculate("L1", "PRICE", Formulas.MODEL, Formulas.ASIAN, "paths=1e9");
        awaitRunning(1);
        server.close();
        cells.calculate("A1", "RAND", 1);
        for (String cell : List.of("L1", "A1")) {
            assertThat(cells.error(cell)).startsWith("#VALUE! The Montecell server is not running. Start it with");
        }
        assertThat(page.locator("#offline")).isVisible();
        screenshot("offline");
        serve();
        assertThat(page.locator("#offline")).isHidden();
        cells.calculate("A1", "RAND", 1);
        assertThat(cells.result("A1")).isEqualTo(Formulas.call("RAND", 1));
    }

    @Test
    void theActivityTabFollowsAndCancelsAJobAndShowsErrorsAsText() throws Exception {
        cells.calculate("Desk!C4", "BLACK_SCHOLES", "cal", 100, 100, 1, 0.05, 0.2);
        cells.calculate("Desk!E8", "PRICE", Formulas.MODEL, Formulas.ASIAN, "paths=1e8");
        tab("Activity");
        assertThat(page.locator("#errors")).containsText("Desk!C4MC.BLACK_SCHOLES: option \"cal\"");
        cells.calculate("Desk!A1", "ERRORS");
        assertThat(cells.result("Desk!A1").get(1, 0).display()).isEqualTo("Desk!C4");
        assertThat(page.locator("#jobs")).containsText("MC.PRICE Desk!E8");
        page.waitForFunction("document.querySelector('progress').value > 0.04");
        screenshot("activity");
        page.getByText("Cancel", new Page.GetByTextOptions().setExact(true)).click();
        assertThat(cells.error("Desk!E8")).isEqualTo("#VALUE! MC.PRICE: cancelled");
        assertThat(page.locator("#no-jobs")).isVisible();

        cells.calculate("Desk!C4", "BLACK_SCHOLES", "<img src=x>", 100, 100, 1, 0.05, 0.2);
        assertThat(page.locator("#errors")).containsText("option \"<img src=x>\"");
        cells.calculate("Desk!C4", "BLACK_SCHOLES", "call", 100, 100, 1, 0.05, 0.2);
        assertThat(page.locator("#errors")).not().containsText("Desk!C4");
    }

    @Test
    void theReferenceIsSearchedAndInsertsWithoutOverwriting() {
        assertThat(page.locator("details")).hasCount(Catalogue.functions().size() + BlockTypes.ALL.size());
        screenshot("reference");
        Locator repair = find("=mc.corr repair", "MC.CORR_REPAIR");
        assertThat(entry("MC.RAND")).hasCount(0);
        screenshot("function");
        repair.getByText("Insert formula").click();
        assertThat(page.locator("#toast")).containsText("Inserted");
        Object inserted = page.evaluate("sheet.cells");
        assertThat(inserted)
                .isEqualTo(Map.of("0,0", Catalogue.require("CORR_REPAIR").exampleFormula()));

        Locator european = find("european", "european");
        european.getByText("Insert block").click();
        assertThat(page.locator("#toast")).containsText("is not empty");
        assertThat(page.evaluate("sheet.cells")).isEqualTo(inserted);
        page.evaluate("sheet.row = 5");
        european.getByText("Insert block").click();
        assertThat(page.locator("#toast")).containsText("Inserted");
        assertThat(page.evaluate("[sheet.cells['5,1'], sheet.cells['7,1']]")).isEqualTo(List.of("'european", 100));

        page.fill("#search", "<b>zzz");
        assertThat(page.locator("#entries")).containsText("Nothing matches “<b>zzz”");
    }

    @Test
    void aPlainBrowserPricesAndPlotsWithNothingFromTheInternet() {
        context.grantPermissions(List.of("clipboard-read", "clipboard-write"));
        List<String> addresses = new ArrayList<>();
        page.navigate("about:blank");
        page.onRequest(request -> addresses.add(request.url()));
        String root = "http://127.0.0.1:" + server.port() + "/";
        page.navigate(root);
        tab("Try it");
        page.selectOption("#model select", "black_scholes");
        page.selectOption("#product select", "european");
        page.click("#price");
        Locator price = page.locator(".headline strong");
        Grid expected = Formulas.call("PRICE", Formulas.MODEL, Formulas.CALL);
        assertThat(Double.parseDouble(price.getAttribute("title"))).isEqualTo(Formulas.number(expected));
        assertThat(Double.parseDouble(price.textContent()))
                .isCloseTo(10.4505835722, within(Math.min(1e-3, 4.1 * Formulas.number(expected, 0, 1))));
        assertThat(page.locator("svg circle"))
                .hasCount(Formulas.call("CONVERGENCE", Formulas.MODEL, Formulas.CALL)
                                .rows()
                        - 1);
        page.evaluate("scrollTo(0, 0)");
        screenshot("trial");
        page.setViewportSize(940, 560);
        screenshot("browser");
        page.getByText("Copy formula").locator("visible=true").click();
        assertThat(page.locator("#toast")).containsText("Copied");
        assertThat((String) page.evaluate("navigator.clipboard.readText()"))
                .startsWith("=MC.PRICE(\"type=black_scholes; spot=100;");

        page.fill("#model [name=vol]", "-1");
        assertThat(price).hasCount(0);
        page.click("#price");
        assertThat(page.locator("#outcome .problem")).containsText("vol is -1");
        assertThat(addresses).isNotEmpty().allMatch(address -> address.startsWith(root));
    }

    @Test
    void stopInTheTryItPanelEndsTheWork() throws Exception {
        tab("Try it");
        page.selectOption("#product select", "asian");
        page.fill("#settings", "paths=2e9");
        page.click("#price");
        awaitRunning(1);
        page.getByText("Stop", new Page.GetByTextOptions().setExact(true)).click();
        awaitRunning(0);
        assertThat(page.locator("#price")).hasText("Price");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void afterUninstallTheBrowserNoLongerTrustsTheServer() throws Exception {
        assertThat(user.run("uninstall", "excel").status()).isZero();
        assertThat(user.montecellFolder()).isEmptyDirectory();
        try (Browser fresh = launch()) {
            assertThatThrownBy(() -> fresh.newPage().navigate("https://localhost:" + (user.port() + 1) + "/"))
                    .hasMessageContaining("ERR_CERT_AUTHORITY_INVALID");
        }
    }

    /** No name but localhost resolves, so the browser can reach nothing but our server. */
    private static Browser launch() {
        return playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(ScratchUser.require("chromium", "chromium"))
                        .setArgs(List.of(
                                "--disable-quic",
                                "--no-proxy-server",
                                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1"))
                        .setEnv(user.environment()));
    }

    private void serve() throws IOException {
        server = UdfServer.start(
                user.port(), dispatcher, LocalCertificate.load(user.montecellFolder()), scriptErrors::add);
    }

    /** Where the installed manifest sends Excel. */
    private static String paneAddress() throws IOException {
        return Pattern.compile("id=\"Pane.Url\" DefaultValue=\"([^\"]+)\"")
                .matcher(Files.readString(user.montecellFolder().resolve("manifest.xml")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private void awaitRunning(int count) {
        page.waitForCondition(() -> dispatcher.statistics().running() == count);
    }

    private void tab(String name) {
        page.getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName(name)).click();
    }

    private Locator entry(String name) {
        return page.locator("details:has(summary code:text-is('" + name + "'))");
    }

    private Locator find(String search, String name) {
        page.fill("#search", search);
        entry(name).locator("summary").click();
        return entry(name);
    }

    private void screenshot(String name) {
        assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .as("fits the pane")
                .isEqualTo(true);
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots", name + ".png")));
    }
}
