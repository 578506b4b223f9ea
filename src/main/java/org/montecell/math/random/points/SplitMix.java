package org.montecell.math.random.points;

/** SplitMix64 (Steele, Lea and Flood, 2014) with direct access to any output. It turns a seed into generator states. */
public final class SplitMix {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private SplitMix() {}

    /** Output number {@code index}, from 0, of the generator started at {@code seed}. */
    public static long output(long seed, long index) {
        long z = seed + (index + 1) * GOLDEN_GAMMA;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** A seed from 1 to {@code most} as it is, which gives a generator's published stream. Any other is hashed into that range. */
    public static long within(long seed, long most) {
        return seed >= 1 && seed <= most ? seed : 1 + Long.remainderUnsigned(output(seed, 0), most);
    }
}
