package org.montecell.host.com;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.function.CellFunction;

/** The limits of Excel's VBA editor, which LibreOffice Basic does not have. {@code VbaModuleIT} runs the module. */
class VbaModuleTest {
    @ParameterizedTest
    @EnumSource
    void theFileIsWithinTheEditorsLimits(VbaModule module) {
        String source = module.source();
        assertThat(source).startsWith("Attribute VB_Name = \"" + module.moduleName() + "\"\r\n");
        assertThat(source.split("\r\n")).allMatch(line -> line.length() <= 1023 && line.matches("[ -~]*"));
        assertThat(source).doesNotContainPattern("@[A-Z_]+@").doesNotContainPattern("(?m)(^.* _\r\n){25}");
        Pattern.compile("Public Function (\\w+)\\((.*)\\) As Variant")
                .matcher(source)
                .results()
                .forEach(function -> assertThat(function.group(2))
                        .as(function.group(1))
                        .matches("((Optional )?[a-z]\\w* As Variant(, )?)*"));
    }

    @Test
    void awkwardNamesAndHelpStayNamesAndText() {
        CellFunction function = CellFunction.named("ODD", "Says \"\u03c3\"\nEnd Sub")
                .parameters(
                        Field.optional("option", "x".repeat(300), Input::text),
                        Field.required("type", "As for MC.PRICE.", Input::text))
                .body(CellFunction.Cost.LIGHT, call -> Grid.of(1));
        assertThat(VbaModule.DIRECT.source(List.of(function)))
                .contains(
                        "MC_ODD(Optional option_ As Variant, Optional type_ As Variant)",
                        "VB_Description = \"Says \"\" \"\" End Sub\"\r\n",
                        "\"Says \"\"\" & ChrW(963) & \"\"\"\" & ChrW(10) & \"End Sub\"",
                        " \"" + "x".repeat(252) + "...\",",
                        "\"As for MC_PRICE.\"");
    }
}
