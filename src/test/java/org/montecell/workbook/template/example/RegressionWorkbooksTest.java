package org.montecell.workbook.template.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.montecell.Formulas;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.schema.model.Models;
import org.montecell.catalogue.schema.product.Products;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.validation.Check;
import org.montecell.workbook.validation.Column;
import org.montecell.workbook.validation.Validation;

class RegressionWorkbooksTest {
    private static List<Validation> books;

    @BeforeAll
    static void validate() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("templates/regression"))) {
            books = files.sorted()
                    .map(file -> Validation.of(
                            file.toString(), "", WorkbookFiles.open(file), Formulas.DISPATCHER, done -> {}))
                    .toList();
        }
    }

    private static Stream<Check> checks() {
        return books.stream().flatMap(book -> book.checks().stream());
    }

    @TestFactory
    Stream<DynamicTest> eachRowPassesAndNamesItsSource() {
        assertThat(books)
                .isNotEmpty()
                .allSatisfy(book -> assertThat(book.faults()).isEmpty());
        return checks().map(check -> DynamicTest.dynamicTest(check.name(), () -> {
            assertThat(check.failure()).as(check.name()).isEmpty();
            assertThat(check.text(Column.SOURCE)).isNotEmpty();
        }));
    }

    @Test
    void everyFunctionModelAndProductIsCovered() {
        String formulas = checks().map(Check::formula).collect(Collectors.joining("\n"));
        Catalogue.functions().forEach(function -> assertThat(formulas).contains(function.typedName() + "("));
        Stream.concat(Models.FAMILY.types().stream(), Products.FAMILY.types().stream())
                .forEach(type -> assertThat(formulas).contains("\"" + type.name() + ";"));
    }
}
