package org.montecell.sweep;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.montecell.math.linear.Matrices;

/** A block, as a user would type it. A value is a number, a list, a table or text. */
record Spec(String type, Map<String, Object> keys) {
    static Spec of(String type, Object... keysAndValues) {
        return new Spec(type, Map.of()).with(keysAndValues);
    }

    Spec with(Object... keysAndValues) {
        Map<String, Object> changed = new LinkedHashMap<>(keys);
        for (int i = 0; i < keysAndValues.length; i += 2) {
            Object value = keysAndValues[i + 1];
            changed.put(
                    (String) keysAndValues[i], value instanceof Number number ? (Object) number.doubleValue() : value);
        }
        return new Spec(type, changed);
    }

    Spec without(String... names) {
        Map<String, Object> changed = new LinkedHashMap<>(keys);
        List.of(names).forEach(changed::remove);
        return new Spec(type, changed);
    }

    Spec as(String other) {
        return new Spec(other, keys);
    }

    boolean has(String key) {
        return keys.containsKey(key);
    }

    boolean is(String key, String text) {
        return text.equals(keys.get(key));
    }

    boolean isNumber(String key) {
        return keys.get(key) instanceof Double;
    }

    double number(String key) {
        return (Double) keys.getOrDefault(key, 0.0);
    }

    double[] list(String key) {
        return (double[]) keys.get(key);
    }

    /** With an amount added to one item of a key, or to every item if {@code item} is negative. A table's items are its rows. */
    Spec shifted(String key, int item, double amount) {
        Object value = keys.getOrDefault(key, 0.0);
        if (value instanceof double[] list) {
            return with(
                    key,
                    IntStream.range(0, list.length)
                            .mapToDouble(i -> list[i] + (item < 0 || i == item ? amount : 0))
                            .toArray());
        }
        if (value instanceof double[][] table) {
            double[][] moved = Matrices.copy(table);
            // A surface's first row holds its prices.
            for (int row = key.equals("surface") ? 1 : 0; row < moved.length; row++) {
                for (int column = 1; column < moved[row].length && (item < 0 || row == item); column++) {
                    moved[row][column] += amount;
                }
            }
            return with(key, moved);
        }
        return with(key, (Double) value + amount);
    }

    /** The product so many years later. Today's dates stay. */
    Spec aged(double years) {
        Spec older = this;
        for (String key : List.of("expiry", "start", "maturity", "fixings", "monitoring", "exercises")) {
            if (keys.get(key) instanceof double[] times) {
                older = older.with(
                        key,
                        Arrays.stream(times)
                                .map(time -> time == 0 ? 0 : time - years)
                                .toArray());
            } else if (isNumber(key) && number(key) > 0) {
                older = older.shifted(key, -1, -years);
            }
        }
        return older;
    }

    @Override
    public String toString() {
        return type
                + keys.entrySet().stream()
                        .map(key -> "; " + key.getKey() + "=" + text(key.getValue()))
                        .collect(Collectors.joining());
    }

    private static String text(Object value) {
        if (value instanceof double[][] table) {
            return Arrays.stream(table).map(Spec::text).collect(Collectors.joining(",", "[", "]"));
        }
        if (value instanceof double[] list) {
            return Arrays.stream(list).mapToObj(Spec::text).collect(Collectors.joining(",", "[", "]"));
        }
        return value instanceof Double number
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : value.toString();
    }
}
