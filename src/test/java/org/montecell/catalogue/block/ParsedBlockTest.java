package org.montecell.catalogue.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.montecell.Formulas.range;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Value;

class ParsedBlockTest {
    private static final String CANONICAL = "type=x; up_probability=1; list=[1, 2]; matrix=[[1, 0.5], [0.5, 1]]";

    @Test
    void bothFormsGiveTheSameBlock() {
        assertThat(canonical(Grid.of(" x ;Up-Probability = 1\nlist=[1, 2];;matrix=[[1, 0.5], [0.5, 1]];")))
                .isEqualTo(CANONICAL);
        assertThat(canonical(range("x", "up probability=1", "list=[1, 2]; matrix=[[1, 0.5], [0.5, 1]]")))
                .isEqualTo(CANONICAL);
        assertThat(canonical(range(
                        "||",
                        "My model||",
                        "||",
                        "Type:|x|// a note",
                        "UP PROBABILITY|1|",
                        "list|1|2",
                        "unset||",
                        "matrix|1|0.5",
                        "|0.5|1",
                        "||")))
                .isEqualTo(CANONICAL);
    }

    @Test
    void aTableMayStartBelowItsKey() {
        assertThat(canonical(range("rate||", "|1|0.02", "|2|0.03"))).isEqualTo("rate=[[1, 0.02], [2, 0.03]]");
    }

    @Test
    void aTitleIsSkippedButAMistypedKeyIsNot() {
        assertThat(canonical(range("Parameter|Value", "paths|8"))).isEqualTo("paths=8");
        assertThat(canonical(range("Paths|", "paths|8"))).isEqualTo("paths=8");
        assertThat(canonical(range("generater|sobol", "paths|8"))).isEqualTo("generater=sobol; paths=8");
        assertThatThrownBy(() -> canonical(range("seed=3|", "paths|8")))
                .hasMessageContaining("\"seed=3\" is not a name");
    }

    @Test
    void malformedBlocksAreExplained() {
        assertThatThrownBy(() -> canonical(Grid.of("a=[1, 2; b=3"))).hasMessageContaining("the [ at character 3");
        assertThatThrownBy(() -> canonical(Grid.of("a=1; b"))).hasMessageContaining("\"b\" has no value");
        assertThatThrownBy(() -> canonical(Grid.of(5))).hasMessageContaining("5 is not a block");
        assertThatThrownBy(() -> canonical(range("1|2", "3|4"))).hasMessageContaining("first column must hold keys");
        assertThatThrownBy(() -> canonical(Grid.of("a=" + "[".repeat(65) + "]".repeat(65))))
                .hasMessageContaining("limit of 64");
        assertThatThrownBy(() -> new Input("a", Grid.of("[[[1]]]")).numbers()).hasMessageContaining("neither a list");
        assertThatThrownBy(() -> new Input("a", Grid.of("[1, , 3]")).numbers())
                .hasMessageContaining("a at position 2 is blank");
    }

    @Test
    void insideBracketsACommaSeparates() {
        assertThat(new Input("a", Grid.of("[0,2, 5%,]")).numbers()).containsExactly(0, 2, 0.05);
        assertThat(new Input("a", Grid.of("0,2")).numbers()).containsExactly(0.2);
    }

    @Property(seed = "1", tries = 2000)
    void anyTextSurvivesTheTextForm(
            @ForAll
                    @StringLength(min = 1, max = 12)
                    @Chars({'a', '1', ';', '=', '"', ',', '[', ']', '(', ')', ' ', '\n'})
                    String text) {
        Assume.that(!text.isBlank());
        Field<Input> key = Field.required("key", "", input -> input);
        Value value = Value.text(text.strip());
        Grid list = new GridBuilder().row(value, value).build();
        for (Grid cells : List.of(Grid.of(value), list)) {
            ParsedBlock read = ParsedBlock.parse(
                    Grid.of(ParsedBlock.of(List.of("key", "next"), List.of(cells, Grid.of(1)))
                            .toText()),
                    "type");
            assertThat(read.keys()).containsExactly("key", "next");
            assertThat((cells == list ? read.get(key).cells() : read.get(key)).grid())
                    .isEqualTo(cells);
        }
    }

    private static String canonical(Grid grid) {
        return ParsedBlock.parse(grid, "type").toText();
    }
}
