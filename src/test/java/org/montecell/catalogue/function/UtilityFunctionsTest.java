package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.montecell.Formulas.CALL;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.text;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.schema.BlockTypes;
import org.montecell.catalogue.schema.model.Models;
import org.montecell.catalogue.schema.product.Products;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.Product;

class UtilityFunctionsTest {
    @Test
    void specOverridesItsBaseAndSkipsBlanks() {
        assertThat(text(call("SPEC", range("Spot|vol|dividend|"), range("105||0.01|"), MODEL)))
                .isEqualTo("type=black_scholes; spot=105; vol=20%; rate=5%; dividend=0.01");
        assertThat(text(call("SPEC", range("a", "b"), range("1|2")))).isEqualTo("a=1; b=2");
        assertThat(text(call("SPEC", range("a", "b"), range("1|2", "3|")))).isEqualTo("a=[1, 2]; b=3");
        assertThat(text(call("SPEC", "rate", range("1|0.02", "2|0.03")))).isEqualTo("rate=[[1, 0.02], [2, 0.03]]");
        assertThat(text(call("SPEC", range("a|b"), range("|")))).isEmpty();
        assertThat(text(call("SPEC", "spot", 0.1 + 0.2))).isEqualTo("spot=0.30000000000000004");
    }

    @Test
    void specRefusesKeysAndValuesThatDoNotPair() {
        assertThat(refusal("SPEC", range("a|b|c"), range("1|2"))).contains("there are 3 keys");
        assertThat(refusal("SPEC", range("a|b"), range("1|2|3"))).contains("there are 2 keys");
        assertThat(refusal("SPEC", range("a||c"), range("1|2|3"))).contains("keys at position 2 is blank");
        assertThat(refusal("SPEC", "a=1; b", 2)).contains("is not a name");
    }

    @Test
    void aValueCannotSmuggleInAnotherKey() {
        String block = text(call("SPEC", "spot", "100; dividend=5%", MODEL));
        assertThat(refusal("PRICE", block, CALL)).contains("spot is \"100; dividend=5%\"");
    }

    @Test
    void helpListsEveryFunctionAndTypeAndExplainsEach() {
        Grid index = call("HELP");
        assertThat(index.rows()).isEqualTo(1 + Catalogue.functions().size() + BlockTypes.ALL.size());
        for (int row = 1; row < index.rows(); row++) {
            assertThat(call("HELP", index.get(row, 0)).rows()).isGreaterThan(1);
        }
        assertThat(text(call("HELP", "mc.price"))).isEqualTo("MC.PRICE(model, product, [settings])");
        assertThat(refusal("HELP", "asain")).contains("Did you mean asian?");
    }

    @Test
    void theBlocksThatHelpShowsWorkAsTheyStand() {
        for (BlockType<Model> model : Models.FAMILY.types()) {
            assertThat(text(call("CHECK", call("HELP", model.name())))).isEqualTo("ok");
        }
        for (BlockType<Product> product : Products.FAMILY.types()) {
            Stream<Grid> models = Stream.concat(
                    Models.FAMILY.types().stream().map(model -> call("HELP", model.name())),
                    Stream.of(Grid.of("black_scholes; spot=[1, 2]; vol=0.2; rate=0; correlation=0")));
            assertThat(models.map(model -> text(call("CHECK", model, call("HELP", product.name())))))
                    .as(product.name())
                    .contains("ok");
        }
        assertThat(call("PRICE", call("HELP", "black scholes"), call("HELP", "european"), call("HELP", "settings")))
                .isEqualTo(call("PRICE", MODEL, CALL));
        assertThat(call("RAND", 2, 2, call("HELP", "generator"))).isEqualTo(call("RAND", 2, 2));
    }

    @Test
    void checkTurnsEvenAnErrorCellIntoText() {
        assertThat(text(call("CHECK", range("type|black_scholes", "spot|#N/A"))))
                .isEqualTo("model at row 2, column 2 is the error #N/A");
    }

    @Test
    void namesAndHelpSuitEveryHost() {
        for (CellFunction function : Catalogue.functions()) {
            assertThat(function.name()).matches("[A-Z]{3,}(_[A-Z]+)*");
            assertThat(function.summary()).hasSizeBetween(10, 255);
            assertThat(function.parameters()).extracting(Field::isOptional).isSorted();
            assertThat(function.parameters())
                    .allSatisfy(parameter -> assertThat(parameter.description()).hasSizeBetween(10, 255));
        }
    }
}
