package org.montecell.finance.pricing;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;

/** A list whose items are made again each time that they are wanted. A product may hold 100,000 dates. */
public final class LazyList {
    private LazyList() {}

    public static <K, T> List<T> of(List<K> keys, Function<K, T> make) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return make.apply(keys.get(index));
            }

            @Override
            public int size() {
                return keys.size();
            }
        };
    }
}
