package org.montecell.host.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.montecell.Formulas;
import org.montecell.workbook.retarget.Packages;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Our own checks of the manifest's structure. Microsoft's validator is an online service, and is not run. */
class ManifestTest {
    private static final String ORIGIN = "https://localhost:8456";
    private static Document manifest;

    @BeforeAll
    static void parse() throws Exception {
        manifest = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Manifest.forHttpsPort(8456))));
    }

    @Test
    void theRequiredElementsComeInOrder() throws Exception {
        assertThat(nodes("/OfficeApp/*").map(Node::getNodeName))
                .containsExactly(
                        "Id",
                        "Version",
                        "ProviderName",
                        "DefaultLocale",
                        "DisplayName",
                        "Description",
                        "IconUrl",
                        "HighResolutionIconUrl",
                        "SupportUrl",
                        "Hosts",
                        "Requirements",
                        "DefaultSettings",
                        "Permissions",
                        "VersionOverrides");
        assertThat(nodes("//VersionOverrides//Host/*").map(Node::getNodeName))
                .containsExactly("Runtimes", "AllFormFactors", "DesktopFormFactor");
        assertThat(nodes("//AllFormFactors/ExtensionPoint/*").map(Node::getNodeName))
                .containsExactly("Script", "Page", "Metadata", "Namespace");
    }

    @Test
    void itIsTheAddInThatWorkbooksReferTo() throws Exception {
        assertThat(Packages.parts(Path.of("templates/examples/quickstart.xlsx"))
                        .get("xl/webextensions/webextension1.xml"))
                .contains("id=\"" + texts("/OfficeApp/Id").get(0) + "\" version=\""
                        + texts("/OfficeApp/Version").get(0) + "\"")
                .contains(">_xldudf_"
                        + texts("//*[@id=//Namespace/@resid]/@DefaultValue").get(0) + "_PRICE<");
    }

    @Test
    void thePaneAndTheFunctionsShareOneRuntime() throws Exception {
        assertThat(texts("//Set/@Name")).containsExactly("SharedRuntime");
        assertThat(
                        texts(
                                "//Runtime[@lifetime='long']/@resid | //Page/*/@resid | //FunctionFile/@resid | //Action/*/@resid"))
                .hasSize(4)
                .containsOnly("Pane.Url");
    }

    @Test
    void everyResourceIsDefinedOnceAndUsed() throws Exception {
        assertThat(texts("//Resources//@id"))
                .containsExactlyInAnyOrderElementsOf(new HashSet<>(texts("//@resid")))
                .allMatch(id -> id.length() <= 32);
    }

    @Test
    void everyAddressIsHttpsAndServedAndEachIconHasItsSize() throws Exception {
        try (UdfServer server = UdfServer.start(0, Formulas.DISPATCHER)) {
            assertThat(texts("//@DefaultValue[contains(., '://')]"))
                    .isNotEmpty()
                    .allSatisfy(address ->
                            assertThat(get(server, address).statusCode()).isEqualTo(200));
            for (int size : List.of(16, 32, 80)) {
                String address = texts("//*[@id=//*[@size=" + size + "]/@resid]/@DefaultValue")
                        .get(0);
                assertThat(ImageIO.read(new ByteArrayInputStream(
                                        get(server, address).body()))
                                .getWidth())
                        .isEqualTo(size);
            }
            assertThat(get(server, ORIGIN + "/manifest.xml").body())
                    .asString()
                    .isEqualTo(Manifest.forHttpsPort(server.port() + 1));
        }
    }

    private static HttpResponse<byte[]> get(UdfServer server, String address) throws Exception {
        assertThat(address).startsWith(ORIGIN + "/");
        URI local = URI.create(address.replace(ORIGIN, "http://127.0.0.1:" + server.port()));
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(local).build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    private static List<String> texts(String path) throws Exception {
        return nodes(path).map(Node::getTextContent).toList();
    }

    private static Stream<Node> nodes(String path) throws Exception {
        NodeList found = (NodeList)
                XPathFactory.newDefaultInstance().newXPath().evaluate(path, manifest, XPathConstants.NODESET);
        return IntStream.range(0, found.getLength()).mapToObj(found::item);
    }
}
