package org.montecell.math.random.pseudo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.commons.rng.RandomProviderState;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.apache.commons.rng.core.source32.MersenneTwister;

/** MT19937 (Matsumoto and Nishimura, 1998). An output x becomes the uniform (x + ½)/2³². */
public final class Twister implements Source {
    private static final int WORDS = 624;

    private final MersenneTwister generator = new MersenneTwister(new int[1]);

    private Twister(RandomProviderState state) {
        generator.restoreState(state);
    }

    /** A seed that fits 32 unsigned bits is used as by init_genrand, and any other as two words for init_by_array. */
    public static Twister seeded(long seed) {
        RandomProviderState byArray = new MersenneTwister(new int[] {(int) seed, (int) (seed >>> 32)}).saveState();
        if (seed >>> 32 != 0) {
            return new Twister(byArray);
        }
        // Commons RNG has only init_by_array. Its saved state starts with the words, which are replaced here.
        byte[] state = ((RandomProviderDefaultState) byArray).getState();
        ByteBuffer words = ByteBuffer.wrap(state).order(ByteOrder.LITTLE_ENDIAN);
        int word = (int) seed;
        for (int i = 1; i <= WORDS; i++) {
            words.putInt(word);
            word = 1812433253 * (word ^ (word >>> 30)) + i;
        }
        return new Twister(new RandomProviderDefaultState(state));
    }

    @Override
    public double next() {
        return ((double) Integer.toUnsignedLong(generator.next()) + 0.5) * 0x1p-32;
    }

    @Override
    public Source copy() {
        return new Twister(generator.saveState());
    }
}
