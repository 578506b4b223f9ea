package org.montecell.catalogue.function;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.BlockTypes;

/** The tables that {@code MC.HELP} shows. */
record Help(List<CellFunction> functions, Function<String, Optional<CellFunction>> finder) {

    Grid index() {
        GridBuilder table = new GridBuilder().row("name", "kind", "summary");
        functions.forEach(function -> table.row(function.name(), "function", function.summary()));
        BlockTypes.ALL.forEach(entry ->
                table.row(entry.type().name(), entry.kind(), entry.type().summary()));
        return table.build();
    }

    /** Where a block type and a function share a name, the type wins and {@code MC.} in front asks for the function. */
    Grid on(String topic) {
        String name = Words.normalise(topic);
        return BlockTypes.ALL.stream()
                .filter(entry -> entry.type().name().equals(name))
                .map(BlockTypes.Entry::template)
                .findFirst()
                .or(() -> finder.apply(topic).map(Help::explained))
                .orElseThrow(() -> Words.unknown(
                        "topic",
                        topic,
                        Stream.concat(
                                        BlockTypes.ALL.stream()
                                                .map(entry -> entry.type().name()),
                                        functions.stream().map(CellFunction::name))
                                .toList()));
    }

    private static Grid explained(CellFunction function) {
        GridBuilder table = new GridBuilder().row(function.signature(), function.summary());
        function.parameters().forEach(parameter -> table.row(parameter.name(), parameter.description()));
        return table.row("result", function.details())
                .row("example", function.exampleFormula())
                .build();
    }
}
