package org.montecell.math.random.quasi;

import static org.montecell.math.random.quasi.DigitalSequence.BITS;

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
import org.montecell.math.random.points.SplitMix;

/** Sobol's direction numbers, in two initialisations of the same primitive polynomials. The arrays are shared: read only. */
public final class SobolNumbers {
    /** Jäckel's table 8.3, from the second dimension. */
    private static final int[][] JAECKEL_INITIAL = {
        {1},
        {1, 1},
        {1, 3, 7},
        {1, 1, 5},
        {1, 3, 1, 1},
        {1, 1, 3, 7},
        {1, 3, 3, 9, 9},
        {1, 3, 7, 7, 21},
        {1, 1, 5, 11, 27},
        {1, 1, 7, 3, 29},
        {1, 3, 7, 13, 3},
        {1, 3, 5, 1, 15},
        {1, 1, 1, 9, 23, 37},
        {1, 1, 3, 13, 11, 7},
        {1, 3, 3, 5, 19, 33},
        {1, 1, 7, 13, 25, 5},
        {1, 1, 1, 3, 13, 39},
        {1, 3, 5, 11, 7, 11},
        {1, 3, 1, 7, 3, 23, 79},
        {1, 3, 1, 15, 17, 63, 13},
        {1, 3, 3, 3, 25, 17, 115},
        {1, 3, 7, 9, 31, 29, 17},
        {1, 1, 3, 15, 29, 15, 41},
        {1, 3, 1, 9, 5, 21, 119},
        {1, 1, 5, 5, 1, 27, 33},
        {1, 1, 3, 1, 23, 13, 75},
        {1, 1, 7, 7, 19, 25, 105},
        {1, 3, 5, 5, 21, 9, 7},
        {1, 1, 1, 15, 5, 49, 59},
        {1, 3, 5, 15, 17, 19, 21},
        {1, 1, 7, 11, 13, 29, 3}
    };

    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final int[] FIRST_DIMENSION =
            IntStream.range(0, BITS).map(bit -> 1 << bit).toArray();
    private static final List<int[]> JOE_KUO = new ArrayList<>(List.of(FIRST_DIMENSION));
    private static final List<int[]> JAECKEL = new ArrayList<>(List.of(FIRST_DIMENSION));

    /** Gives a dimension's initial odd numbers, from the dimension counted from 1 and Joe and Kuo's numbers for it. */
    private interface Initialisation {
        int[] of(int dimension, int[] published);
    }

    private SobolNumbers() {}

    /** The numbers of Joe and Kuo (2008). */
    public static List<int[]> joeKuo(int dimensions) {
        return directions(JOE_KUO, dimensions, (dimension, published) -> published);
    }

    /** Jäckel's table for 32 dimensions, and beyond them pseudo-random numbers that break any regularity (section 8.3.4). */
    public static List<int[]> jaeckel(int dimensions) {
        return directions(
                JAECKEL,
                dimensions,
                (dimension, published) -> dimension - 2 < JAECKEL_INITIAL.length
                        ? JAECKEL_INITIAL[dimension - 2]
                        : IntStream.range(0, published.length)
                                .map(k -> (int) (SplitMix.output(dimension, k) >>> (63 - k)) | 1)
                                .toArray());
    }

    /** Reads the table only as far as it is needed. */
    private static synchronized List<int[]> directions(
            List<int[]> known, int dimensions, Initialisation initialisation) {
        if (dimensions > known.size()) {
            InputStream table = Objects.requireNonNull(
                    SobolNumbers.class.getResourceAsStream("/org/montecell/random/new-joe-kuo-6.21201"));
            try (BufferedReader reader = new BufferedReader(new InputStreamReader(table, StandardCharsets.US_ASCII))) {
                // The header stands where the first dimension would.
                reader.lines()
                        .limit(dimensions)
                        .skip(known.size())
                        .forEach(line -> known.add(expand(line, initialisation)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return List.copyOf(known.subList(0, dimensions));
    }

    /** A line holds the dimension, the polynomial's degree, its inner coefficients, and the initial odd numbers. */
    private static int[] expand(String line, Initialisation initialisation) {
        int[] fields =
                SPACES.splitAsStream(line.strip()).mapToInt(Integer::parseInt).toArray();
        int degree = fields[1];
        int coefficients = fields[2];
        int[] initial = initialisation.of(fields[0], Arrays.copyOfRange(fields, 3, 3 + degree));
        int[] v = new int[BITS];
        for (int k = 0; k < degree; k++) {
            v[k] = initial[k] << (BITS - 1 - k);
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
