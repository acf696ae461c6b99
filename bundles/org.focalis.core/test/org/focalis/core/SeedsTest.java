package org.focalis.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SeedsTest {
    @Test
    void aStreamDependsOnItsSeedNameAndPositionAlone() {
        assertEquals(
                Seeds.stream(1, "A1", 2).nextLong(), Seeds.stream(1, "A1", 2).nextLong());
        Set<Long> firsts = new HashSet<>();
        for (int i = 0; i < 8000; i++) {
            firsts.add(Seeds.stream(i % 20, "A" + i / 20 % 20, i / 400).nextLong());
        }
        assertEquals(8000, firsts.size());
    }
}
