package org.montecell.random;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.montecell.numerics.Decimals;
import org.montecell.numerics.InvalidInputException;

/** The Sobol direction numbers of Joe and Kuo (2008), read from their table only as far as they are needed. */
final class JoeKuoNumbers {
    static final int MAX_DIMENSIONS = 21_201;
    static final int BITS = 32;

    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final List<int[]> LOADED = new ArrayList<>();

    private JoeKuoNumbers() {}

    /** For each dimension, its direction numbers with the first binary digit in bit 0. The arrays are shared: read only. */
    static synchronized List<int[]> directions(int dimensions) {
        if (dimensions > MAX_DIMENSIONS) {
            throw new InvalidInputException(
                    Decimals.grouped(dimensions) + " dimensions are needed, but the limit for Sobol numbers is "
                            + Decimals.grouped(MAX_DIMENSIONS) + ". Use generator=xoshiro");
        }
        if (dimensions > LOADED.size()) {
            load(dimensions);
        }
        return List.copyOf(LOADED.subList(0, dimensions));
    }

    private static void load(int dimensions) {
        if (LOADED.isEmpty()) {
            LOADED.add(IntStream.range(0, BITS).map(bit -> 1 << bit).toArray());
        }
        InputStream table = Objects.requireNonNull(JoeKuoNumbers.class.getResourceAsStream("new-joe-kuo-6.21201"));
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(table, StandardCharsets.US_ASCII))) {
            // The header stands where the first dimension would.
            int known = LOADED.size();
            reader.lines().limit(dimensions).skip(known).forEach(line -> LOADED.add(expand(line)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A line holds the dimension, the polynomial's degree, its inner coefficients, and the initial odd numbers. */
    private static int[] expand(String line) {
        int[] fields =
                SPACES.splitAsStream(line.strip()).mapToInt(Integer::parseInt).toArray();
        int degree = fields[1];
        int coefficients = fields[2];
        int[] v = new int[BITS];
        for (int k = 0; k < degree; k++) {
            v[k] = fields[3 + k] << (BITS - 1 - k);
        }
        // Sobol's recurrence: Jäckel, section 8.3.2.
        for (int k = degree; k < BITS; k++) {
            v[k] = v[k - degree] ^ (v[k - degree] >>> degree);
            for (int j = 1; j < degree; j++) {
                v[k] ^= ((coefficients >>> (degree - 1 - j)) & 1) * v[k - j];
            }
        }
        return Arrays.stream(v).map(Integer::reverse).toArray();
    }
}
