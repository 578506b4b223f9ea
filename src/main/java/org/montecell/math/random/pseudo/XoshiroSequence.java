package org.montecell.math.random.pseudo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.random.points.PointSequence;
import org.montecell.math.random.points.PointStream;
import org.montecell.math.random.points.SplitMix;

/**
 * xoshiro256++ (Blackman and Vigna, 2021), with a generator for each point so that the lanes advance together.
 *
 * <p>The state of point p is outputs 4p to 4p + 3 of SplitMix64 started at the seed, and its coordinates are that
 * generator's successive outputs. An output x becomes the uniform (⌊x/2¹²⌋ + ½)/2⁵².
 */
public record XoshiroSequence(long seed) implements PointSequence {
    @Override
    public PointStream open(int lanes) {
        return new LaneStates(seed, lanes);
    }

    /** One array for each word of state. Commons RNG has this generator, but only a number at a time. */
    private static final class LaneStates implements PointStream {
        private static final long BITS_OF_ONE = Double.doubleToRawLongBits(1);

        private final long seed;
        private final long[][] state;
        private final long[] outputs;

        /** Two views of the same bytes. Copying through them casts the bits faster than a loop, which would not vectorise. */
        private final LongBuffer asLongs;

        private final DoubleBuffer asDoubles;

        LaneStates(long seed, int lanes) {
            this.seed = seed;
            state = new long[4][lanes];
            outputs = new long[lanes];
            ByteBuffer bytes = ByteBuffer.allocate(lanes * Long.BYTES).order(ByteOrder.nativeOrder());
            asLongs = bytes.asLongBuffer();
            asDoubles = bytes.asDoubleBuffer();
        }

        @Override
        public void startBundle(long bundle) {
            for (int word = 0; word < 4; word++) {
                seedWord(state[word], seed, 4 * bundle * outputs.length + word);
            }
        }

        @Override
        public void nextCoordinate(double[] uniforms) {
            output(state[0], state[3], outputs);
            advance(state[0], state[1], state[2], state[3]);
            asLongs.put(0, outputs);
            asDoubles.get(0, uniforms);
            VectorOps.affine(0x1p-53 - 1, 1, uniforms, uniforms);
        }

        private static void seedWord(long[] words, long seed, long firstOutput) {
            for (int i = 0; i < words.length; i++) {
                words[i] = SplitMix.output(seed, firstOutput + 4L * i);
            }
        }

        /** Leaves the bits of a double in [1, 2). */
        private static void output(long[] s0, long[] s3, long[] outputs) {
            for (int i = 0; i < outputs.length; i++) {
                outputs[i] = ((Long.rotateLeft(s0[i] + s3[i], 23) + s0[i]) >>> 12) | BITS_OF_ONE;
            }
        }

        private static void advance(long[] s0, long[] s1, long[] s2, long[] s3) {
            for (int i = 0; i < s0.length; i++) {
                long a = s0[i];
                long b = s1[i];
                long c = s2[i] ^ a;
                long d = s3[i] ^ b;
                s0[i] = a ^ d;
                s1[i] = b ^ c;
                s2[i] = c ^ (b << 17);
                s3[i] = Long.rotateLeft(d, 45);
            }
        }
    }
}
