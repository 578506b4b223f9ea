package org.montecell.workbook.validation;

import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Writes verdicts as text, as JUnit XML, and as a page that needs no other file. */
public final class Reports {
    private static final List<Column> SHOWN =
            List.of(Column.ACTUAL, Column.EXPECTED, Column.TOLERANCE, Column.STANDARD_ERROR, Column.SIGMAS);

    private static final String STYLE = """
            body { font: 14px system-ui, sans-serif; margin: 2em; color: #1f2328 }
            table { border-collapse: collapse; width: 100% }
            th, td { padding: .3em .6em; border-bottom: 1px solid #d0d7de; text-align: left; vertical-align: top }
            th { background: #1f4e79; color: white }
            code, small { display: block; color: #59636e; font-size: 11px; overflow-wrap: anywhere }
            .pass { color: #1a7f37 } .fail { color: #b3261e } td.pass, td.fail { font-weight: bold }
            """;

    private Reports() {}

    /** A check's cell, formula and values, a line each. */
    public static List<String> details(Check check) {
        return Stream.concat(
                        Stream.of(
                                "Cell: " + check.address(),
                                "Formula: " + (check.formula().isEmpty() ? "none" : check.formula())),
                        SHOWN.stream()
                                .filter(column -> !check.text(column).isEmpty())
                                .map(column -> column.title() + ": " + check.text(column)))
                .toList();
    }

    /** A suite for each workbook, a case for each check, and a case in error for each fault. */
    public static void junit(List<Validation> books, OutputStream out) {
        Markup xml = new Markup(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>")
                .open("testsuites", "name", "montecell validate");
        for (Validation book : books) {
            xml.open(
                    "testsuite",
                    "name",
                    book.file(),
                    "tests",
                    book.checks().size() + book.faults().size(),
                    "failures",
                    book.failedChecks().size(),
                    "errors",
                    book.faults().size());
            for (Check check : book.checks()) {
                xml.open("testcase", "classname", book.file(), "name", check.name());
                check.failure()
                        .ifPresent(why -> xml.element("failure", String.join("\n", details(check)), "message", why));
                xml.close();
            }
            book.faults()
                    .forEach(fault -> xml.open("testcase", "classname", book.file(), "name", "workbook")
                            .empty("error", "message", fault)
                            .close());
            xml.close();
        }
        xml.close();
    }

    /** The page. {@code provenance} says what ran the checks, and when. */
    public static void html(List<Validation> books, String provenance, OutputStream out) {
        boolean passes = books.stream().allMatch(Validation::passes);
        Markup page = new Markup(out, "<!DOCTYPE html>").open("html", "lang", "en");
        page.open("head")
                .empty("meta", "charset", "utf-8")
                .element("title", "Montecell validation")
                .element("style", STYLE)
                .close();
        page.open("body")
                .element("h1", passes ? "Validation passed" : "Validation failed", "class", verdict(passes))
                .element("p", provenance)
                .element(
                        "p",
                        "A number passes when |Actual − Expected| ≤ Tolerance + Sigmas × Standard error. Sigmas is 4 unless shown. Failures come first.");
        for (Validation book :
                books.stream().sorted(Comparator.comparing(Validation::passes)).toList()) {
            page.element("h2", book.file()).element("p", book.summary(), "class", verdict(book.passes()));
            if (!book.sha256().isEmpty()) {
                page.element("small", "SHA-256 " + book.sha256());
            }
            book.faults().forEach(fault -> page.element("p", fault, "class", "fail"));
            if (!book.checks().isEmpty()) {
                table(book, page);
            }
            book.notComputed().forEach(cell -> page.element("small", "Not computed: " + cell));
        }
        page.close().close();
    }

    private static void table(Validation book, Markup page) {
        page.open("table").open("tr").element("th", "Verdict").element("th", "Check");
        SHOWN.forEach(column -> page.element("th", column.title()));
        page.element("th", Column.SOURCE.title()).close();
        book.checks().stream()
                .sorted(Comparator.comparing(check -> check.failure().isEmpty()))
                .forEach(check -> {
                    String verdict = verdict(check.failure().isEmpty());
                    page.open("tr")
                            .element("td", verdict, "class", verdict)
                            .open("td")
                            .element("div", check.name());
                    check.failure().ifPresent(why -> page.element("div", why, "class", "fail"));
                    page.element("code", check.address() + " " + check.formula())
                            .close();
                    SHOWN.forEach(column -> page.element("td", check.text(column)));
                    page.element("td", check.text(Column.SOURCE)).close();
                });
        page.close();
    }

    private static String verdict(boolean passes) {
        return passes ? "pass" : "fail";
    }
}
