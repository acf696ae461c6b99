package org.focalis.testkit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Damages a sound input as disks, other programs and people do. The same seed gives the same damage. */
final class Mutator {
    private static final long[] INTEGERS = {
        0,
        1,
        -1,
        2,
        127,
        128,
        255,
        256,
        4097,
        0x7FFF,
        0x8000,
        0xFFFF,
        1 << 20,
        50_000_000,
        1 << 28,
        Integer.MAX_VALUE,
        1L << 31,
        1L << 40,
        Long.MAX_VALUE,
        Long.MIN_VALUE
    };
    private static final double[] REALS = {0, -1, 0.5, 1e-300, 1e9, 1e15, 1e308, Double.NaN, Double.POSITIVE_INFINITY};
    private static final List<String> NUMBERS = List.of(
            "0",
            "1",
            "-1",
            "2",
            "0.5",
            "60",
            "4097",
            "1e-7",
            "1e-300",
            "1e9",
            "99999999",
            "2147483648",
            "1e18",
            "9".repeat(20),
            "1e308",
            "-1e308",
            "1e999",
            "NaN",
            "");
    private static final List<String> WORDS = List.of(
            "",
            "null",
            "[]",
            "{}",
            "[null]",
            "true",
            "7",
            "\"\"",
            "\"n/a\"",
            "n/a",
            "\"../..\"",
            "\"\\u0000\"",
            "\"a\\nb\"",
            "\"",
            "23:59:59",
            "31/12/9999 00:00",
            "\u001b[2J",
            "Ж");
    private static final String LETTERS = "0123456789 -+.,;:=e\n\r\t\0\u0014\"[]{}<>()/#|";
    private static final Pattern NUMBER = Pattern.compile("-?\\d++(?:\\.\\d++)?");

    /** A value of JSON, or a cell. */
    private static final Pattern WORD = Pattern.compile(
            "\"[^\"\\n]{0,200}+\"(?!:)|\\[[^\\[\\]]{0,500}+]|\\{[^{}]{0,500}+}|(?<![\"\\w])[\\w.:'/+-]++");

    private static final Pattern LINE = Pattern.compile("(?<![^\\n])[^\\n]*+\\n");
    private static final int LONGEST_RUN = 100_000;

    private final Random random;

    Mutator(long seed) {
        // Neighbouring seeds would start alike.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    byte[] mutate(byte[] sound) throws IOException {
        if (sound.length > 4 && sound[0] == 'P' && sound[1] == 'K' && random.nextInt(5) > 0) {
            return withinArchive(sound);
        }
        // A character for each byte.
        StringBuilder text = new StringBuilder(new String(sound, StandardCharsets.ISO_8859_1));
        for (int changes = random.nextBoolean() ? 1 : 1 + random.nextInt(6);
                changes > 0 && text.length() > 0;
                changes--) {
            change(text, text.indexOf("\0") >= 0 && random.nextInt(4) > 0);
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** @param inPlace for a binary file, where a shift would hide any other damage */
    private void change(StringBuilder text, boolean inPlace) {
        int at = place(text);
        switch (inPlace ? random.nextInt(7) : random.nextInt(4) == 0 ? random.nextInt(3) : 7 + random.nextInt(11)) {
            case 0 -> text.setCharAt(at, (char) random.nextInt(256));
            case 1 -> text.setCharAt(at, letter());
            case 2 -> text.setCharAt(at, (char) (text.charAt(at) ^ 1 << random.nextInt(8)));
            case 3, 4 -> overwrite(text, at, INTEGERS[random.nextInt(INTEGERS.length)], 1 << random.nextInt(4));
            case 5 -> overwrite(text, at, Double.doubleToLongBits(REALS[random.nextInt(REALS.length)]), Long.BYTES);
            case 6 ->
                find(text, NUMBER)
                        .ifPresent(found ->
                                overwrite(text, found.start(), (pick(NUMBERS) + " ".repeat(8)).substring(0, 8)));
            case 7, 8, 9 ->
                find(text, NUMBER).ifPresent(found -> text.replace(found.start(), found.end(), pick(NUMBERS)));
            case 10, 11 -> find(text, WORD).ifPresent(found -> text.replace(found.start(), found.end(), pick(WORDS)));
            case 12 ->
                find(text, WORD)
                        .ifPresent(found -> text.replace(
                                found.start(),
                                found.end(),
                                find(text, WORD).orElse(found).group()));
            case 13 -> find(text, LINE).ifPresent(found -> text.delete(found.start(), found.end()));
            case 14 ->
                find(text, LINE)
                        .ifPresent(found ->
                                text.insert(find(text, LINE).orElse(found).start(), found.group()));
            case 15 -> text.setLength(random.nextInt(text.length()));
            case 16 -> text.delete(at, at + 1 + random.nextInt(16));
            default -> {
                String piece = random.nextBoolean()
                        ? String.valueOf(letter())
                        : text.substring(at, Math.min(text.length(), at + 1 + random.nextInt(8)));
                text.insert(
                        at,
                        piece.repeat(random.nextInt(8) == 0 ? LONGEST_RUN / piece.length() : 1 + random.nextInt(40)));
            }
        }
    }

    /** Headers come first, and padding means little. */
    private int place(StringBuilder text) {
        int range = random.nextBoolean() ? text.length() : Math.min(text.length(), 256 << random.nextInt(6));
        int at = random.nextInt(range);
        for (int tries = random.nextInt(40);
                tries > 0 && text.charAt(at) <= ' ' && text.charAt(at) % ' ' == 0;
                tries--) {
            at = random.nextInt(range);
        }
        return at;
    }

    private void overwrite(StringBuilder text, int near, long value, int width) {
        char[] littleEndian = new char[width];
        for (int i = 0; i < width; i++) {
            littleEndian[i] = (char) (value >> (8 * i) & 0xFF);
        }
        overwrite(text, random.nextBoolean() ? near : near / width * width, new String(littleEndian));
    }

    private static void overwrite(StringBuilder text, int at, String bytes) {
        int length = Math.min(bytes.length(), text.length() - at);
        text.replace(at, at + length, bytes.substring(0, length));
    }

    private Optional<MatchResult> find(StringBuilder text, Pattern pattern) {
        Matcher matcher = pattern.matcher(text.toString());
        return matcher.find(random.nextInt(8) == 0 ? 0 : random.nextInt(text.length())) || matcher.find(0)
                ? Optional.of(matcher.toMatchResult())
                : Optional.empty();
    }

    private char letter() {
        return LETTERS.charAt(random.nextInt(LETTERS.length()));
    }

    private String pick(List<String> texts) {
        return new String(
                texts.get(random.nextInt(texts.size())).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    /** Changes one entry and packs all again, since a checksum would stop most damage from reaching the parser. */
    private byte[] withinArchive(byte[] sound) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        Path copy = Files.write(Files.createTempFile("focalis-", ".zip"), sound);
        try (ZipFile zip = new ZipFile(copy.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        } finally {
            Files.delete(copy);
        }
        String chosen = List.copyOf(entries.keySet()).get(random.nextInt(entries.size()));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getKey().equals(chosen) ? mutate(entry.getValue()) : entry.getValue());
            }
        }
        return packed.toByteArray();
    }
}
