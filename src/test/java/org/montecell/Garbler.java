package org.montecell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.catalogue.schema.BlockTypes;

/** Spoils a function's own example. It knows no function or block by name, so it covers each that is added. */
public final class Garbler {
    private static final double[] NUMBERS = {
        0,
        1,
        -1,
        2,
        3,
        7,
        0.5,
        -0.5,
        1e-9,
        1e-17,
        1e-160,
        1e-300,
        Double.MIN_VALUE,
        1 - 0x1p-53,
        1 + 0x1p-52,
        50,
        100,
        710,
        999,
        1e6,
        0x1p31,
        0x1p32,
        1e15,
        0x1p53 - 1,
        0x1p63,
        1e160,
        1e300,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        -1e9
    };
    private static final List<String> TEXTS = List.of(
            "x",
            "NaN",
            "Infinity",
            "1e999",
            "1,000",
            "5%",
            "[]",
            "[[]]",
            "[1, 2]",
            "[0]",
            "[0, 0]",
            "[2, 1]",
            "[1,,2]",
            "[[1, 2], [3]]",
            "[[0, 1], [1, 0]]",
            "[[1, 0.5], [0.5, 1]]",
            "[[1, 1], [1, 1]]",
            "[[1e300, 1e300]]",
            "[",
            "\"",
            "=",
            ";",
            "//",
            "true",
            "\u0000",
            "\ud83d",
            "İı",
            "٣",
            "[".repeat(70),
            "9".repeat(500),
            "1/0",
            "S^S^S");
    private static final String PUNCTUATION = "[]();=,\"\n -+*/^.%e0";
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+%?");
    private static final Pattern WORD = Pattern.compile("[a-z_]{3,}");

    private final Random random;

    public Garbler(long seed) {
        random = new Random(seed);
    }

    /** The example's arguments, with one to three changes. */
    public List<Grid> arguments(CellFunction function) {
        List<Grid> arguments = new ArrayList<>(function.example());
        while (arguments.size() < function.parameters().size()) {
            arguments.add(Grid.OMITTED);
        }
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int position = random.nextInt(arguments.size());
            Field<?> parameter = function.parameters().get(position);
            List<BlockTypes.Entry> blocks = blocksFor(parameter);
            if (!blocks.isEmpty() && random.nextInt(4) > 0) {
                arguments.set(position, block(pick(blocks)));
            } else if (arguments.get(position).cells() == 0 && random.nextBoolean()) {
                arguments.set(position, random.nextBoolean() ? arguments.get(0) : Grid.of(wordOf(parameter)));
            } else {
                arguments.set(
                        position,
                        random.nextInt(8) == 0 ? Grid.of(wordOf(parameter)) : garbled(arguments.get(position)));
            }
        }
        return arguments;
    }

    /** Text with a character or a stretch changed, dropped or repeated. */
    public String garbled(String text, String characters) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 2 : 20));
        String middle = switch (random.nextInt(3)) {
            case 0 -> "";
            case 1 -> text.substring(from, to).repeat(2);
            default -> String.valueOf(characters.charAt(random.nextInt(characters.length())));
        };
        return text.substring(0, from) + middle + text.substring(to);
    }

    /** The blocks that a parameter's name or help points to. */
    private static List<BlockTypes.Entry> blocksFor(Field<?> parameter) {
        return BlockTypes.ALL.stream()
                .filter(entry -> entry.kind().equals("settings")
                        ? parameter.help().contains("HELP(\"" + entry.type().name())
                        : entry.kind().equals(parameter.name())
                                || parameter.help().contains("a " + entry.kind()))
                .toList();
    }

    /** A block with its example values, but for a key or two. */
    private Grid block(BlockTypes.Entry entry) {
        if (random.nextInt(8) == 0) {
            return garbled(entry.template());
        }
        boolean typed = !entry.kind().equals("settings");
        List<Field<?>> changed = IntStream.range(0, entry.type().keys().isEmpty() ? 0 : random.nextInt(typed ? 3 : 5))
                .<Field<?>>mapToObj(i -> pick(entry.type().keys()))
                .toList();
        Stream<String> pairs = entry.type().keys().stream()
                .filter(key -> changed.contains(key) || (typed && !key.example().isEmpty()))
                .map(key -> key.name() + "=" + (changed.contains(key) ? valueFor(key) : key.example()));
        return Grid.of(pairs.collect(
                Collectors.joining("; ", typed ? entry.template().get(0, 1).display() + "; " : "", "")));
    }

    private String valueFor(Field<?> key) {
        return switch (random.nextInt(5)) {
            case 0 -> garbled(key.example());
            case 1 -> wordOf(key);
            case 2 -> key.help().contains(", ") ? wordOf(key) : "true";
            default -> cell().display();
        };
    }

    /** Help lists the keywords, so a word of it is often one. */
    private String wordOf(Field<?> field) {
        List<String> words =
                WORD.matcher(field.help()).results().map(match -> match.group()).toList();
        return words.isEmpty() ? "" : pick(words);
    }

    private Grid garbled(Grid grid) {
        int row = random.nextInt(Math.max(1, grid.rows()));
        int column = random.nextInt(Math.max(1, grid.columns()));
        double scale = number();
        Value same = cell();
        return switch (random.nextInt(12)) {
            case 0 -> Grid.OMITTED;
            case 1 -> grid(random.nextInt(5), random.nextInt(5), (r, c) -> cell());
            case 2 -> grid(grid.columns(), grid.rows(), (r, c) -> grid.get(c, r));
            case 3 -> grid(row + random.nextInt(3), column + random.nextInt(3), grid::get);
            case 4 ->
                grid(
                        grid.rows(),
                        grid.columns(),
                        (r, c) -> r == row && c >= column ? Value.Blank.CELL : grid.get(r, c));
            case 5 -> grid(grid.rows(), grid.columns(), (r, c) -> r == c ? grid.get(r, c) : same);
            case 6 ->
                grid(
                        grid.rows(),
                        grid.columns(),
                        (r, c) -> grid.get(r, c) instanceof Value.Numeric old && Double.isFinite(old.number() * scale)
                                ? new Value.Numeric(old.number() * scale)
                                : grid.get(r, c));
            default -> {
                Value changed =
                        grid.get(row, column) instanceof Value.Text text ? Value.text(garbled(text.text())) : cell();
                yield grid(
                        Math.max(1, grid.rows()),
                        Math.max(1, grid.columns()),
                        (r, c) ->
                                (r == row && c == column) || (c == row && r == column && grid.rows() == grid.columns())
                                        ? changed
                                        : grid.get(r, c));
            }
        };
    }

    private String garbled(String text) {
        return random.nextBoolean()
                ? garbled(text, PUNCTUATION)
                : NUMBER.matcher(text).replaceAll(match -> random.nextInt(3) == 0 ? "" + number() : match.group());
    }

    private Value cell() {
        return switch (random.nextInt(16)) {
            case 0 -> pick(Arrays.asList(Value.Blank.CELL, new Value.Logical(true), new Value.ErrorCode("#N/A")));
            case 1, 2, 3 -> Value.text(pick(TEXTS));
            default -> new Value.Numeric(number());
        };
    }

    private double number() {
        return NUMBERS[random.nextInt(NUMBERS.length)];
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private interface Cells {
        Value at(int row, int column);
    }

    private static Grid grid(int rows, int columns, Cells cells) {
        GridBuilder grid = new GridBuilder();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                grid.add(cells.at(row, column));
            }
            grid.endRow();
        }
        return grid.build();
    }
}
