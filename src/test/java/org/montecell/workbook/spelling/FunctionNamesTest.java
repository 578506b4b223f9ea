package org.montecell.workbook.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mc.f(g(A1),b)+_xll.mc.h (1)      | MC.F(G(A1),b)+_XLL.MC.H (1)
            f("g(""h(")&i()                  | F("g(""h(")&I()
            'it''s f('!a1+g(1)               | 'it''s f('!a1+G(1)
            f(t[[#This Row],[g(x) ']h(]])+i( | F(t[[#This Row],[g(x) ']h(]])+I(
            f("open g(                       | F("open g(
            """)
    void onlyCalledNamesAreReplaced(String formula, String expected) {
        assertThat(FunctionNames.replace(formula, name -> name.toUpperCase(Locale.ROOT)))
                .isEqualTo(expected);
    }

    @Property(seed = "1")
    void nothingElseIsLostWhateverTheText(@ForAll @Chars({'a', '.', '(', '"', '\'', '[', ']', ' '}) String formula) {
        assertThat(FunctionNames.replace(formula, name -> name)).isEqualTo(formula);
    }
}
