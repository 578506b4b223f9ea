package org.montecell.catalogue.function;

import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.model.ModelBlock;
import org.montecell.catalogue.schema.product.Products;
import org.montecell.catalogue.schema.product.Trade;
import org.montecell.execution.Job;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.model.Model;
import org.montecell.finance.pricing.Pricer;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;

/** A call's product, as it stands on its model's date, and that model as it serves the product. */
record Deal(ModelBlock block, Product product, double notional) {
    static final Field<ModelBlock> MODEL =
            Field.required("model", "A model block. MC.HELP() lists the types.", ModelBlock::read);
    static final Field<ParsedBlock> PRODUCT =
            Field.required("product", "A product block. MC.HELP() lists the types.", Deal::parse);

    static ParsedBlock parse(Input input) {
        return InvalidInputException.within(input.name(), () -> ParsedBlock.parse(input.grid(), "type"));
    }

    static Deal of(Call call) {
        return of(call.get(MODEL), call.get(PRODUCT));
    }

    static Deal of(ModelBlock model, ParsedBlock product) {
        Trade trade = InvalidInputException.within(PRODUCT.name(), () -> Products.trade(product.asOf(model.today())));
        ModelBlock aligned = model.alignedTo(trade.product());
        return new Deal(aligned, trade.product().alignedTo(aligned.model().breakTimes()), trade.notional());
    }

    Model model() {
        return block.model();
    }

    /** For the whole notional. */
    Estimate price(Settings settings, Job job) {
        return Pricer.price(model(), product, settings.perUnitOf(notional), job)
                .price()
                .times(notional);
    }
}
