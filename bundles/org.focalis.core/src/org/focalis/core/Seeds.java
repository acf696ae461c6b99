package org.focalis.core;

import java.util.SplittableRandom;

/** Random streams that depend on the seed and on what they are for, never on threads or the order of work. */
public final class Seeds {
    private Seeds() {}

    /**
     * @param name what the stream is for, such as a channel's name
     * @param position where it is used, such as a window's first sample
     */
    public static SplittableRandom stream(long seed, String name, long position) {
        long state = mix(seed);
        for (int i = 0; i < name.length(); i++) {
            state = mix(state ^ name.charAt(i));
        }
        return new SplittableRandom(mix(mix(state) ^ position));
    }

    /** One step of SplitMix64 (Steele, Lea and Flood 2014). */
    private static long mix(long value) {
        long z = value + 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
