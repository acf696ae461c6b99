package org.focalis.benchmarks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.engine.Exports;

/** Writes files of any size, which Focalis's own writers would refuse to. Each method gives the file's name in the folder. */
record LimitFiles(Path folder) {
    private static final int ANNOTATION_BYTES = 20;

    String text(String name, String head, int pieces, IntFunction<String> piece) throws IOException {
        Files.createDirectories(folder.resolve(name).resolveSibling(""));
        try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
            out.write(head);
            for (int n = 0; n < pieces; n++) {
                out.write(piece.apply(n));
            }
        }
        return name;
    }

    /** Records of a second with so many annotations each. Without any, the file is sparse. */
    String edf(String name, int channels, int rate, int seconds, int annotations) throws IOException {
        int signals = channels + Math.min(1, annotations);
        int room = ANNOTATION_BYTES * (annotations + 1);
        StringBuilder header = new StringBuilder(String.format(
                Locale.ROOT,
                "%-168s01.01.0000.00.00%-8d%-44s%-8d%-8d%-4d",
                "0",
                256 * (signals + 1),
                annotations > 0 ? "EDF+C" : "",
                seconds,
                1,
                signals));
        IntStream.range(0, signals)
                .forEach(c -> header.append(padded(c < channels ? "A" + (c + 1) : "EDF Annotations", 16)));
        header.append(" ".repeat(80 * signals));
        Stream.of("uV", "-100", "100", "-32767", "32767")
                .forEach(field -> header.append(padded(field, 8).repeat(signals)));
        header.append(" ".repeat(80 * signals));
        IntStream.range(0, signals)
                .forEach(c -> header.append(padded(String.valueOf(c < channels ? rate : room / 2), 8)));
        header.append(" ".repeat(32 * signals));
        text(name, header.toString(), annotations > 0 ? seconds : 0, second -> {
            String lists = "+" + second + "\024\024\0" + ("+" + second + ".5\024spike\024\0").repeat(annotations);
            return "\0".repeat(2 * channels * rate) + lists + "\0".repeat(room - lists.length());
        });
        if (annotations == 0) {
            try (RandomAccessFile out =
                    new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
                out.setLength(header.length() + 2L * channels * rate * seconds);
            }
        }
        return name;
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(width - text.length());
    }

    String brainVision(int markers) throws IOException {
        text("a.eeg", "", 20_000, _ -> "\0".repeat(1000));
        text(
                "a.vmrk",
                "[Marker Infos]\n",
                markers,
                n -> "Mk" + (n + 1) + "=Comment,spike," + (n % 10_000_000 + 1) + ",1,0\n");
        return text(
                "a.vhdr",
                "Brain Vision Data Exchange Header File Version 1.0\n[Common Infos]\nNumberOfChannels=1\nSamplingInterval=500\n[Channel Infos]\nCh1=A1\n",
                0,
                _ -> "");
    }

    /** A folder of files with a record each. */
    String neuralynx(int channels) throws IOException {
        for (int c = 1; c <= channels; c++) {
            String header = "######## Neuralynx\n-AcqEntName A" + c + "\n-SamplingFrequency 2000\n-ADBitVolts 1e-6\n";
            text(
                    channels + "/A" + c + ".ncs",
                    header + "\0".repeat(16_384 + 17 - header.length()) + "\002",
                    1,
                    _ -> "\0".repeat(1026));
        }
        return String.valueOf(channels);
    }

    /** A MAT 5 file that claims a cell array. */
    String cells(int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(176).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put((padded("MATLAB 5.0 MAT-file", 124) + "\0\001IM").getBytes(StandardCharsets.US_ASCII));
        IntStream.of(14, 40, 6, 8, 1, 0, 5, 8, 1, count, 1, 0).forEach(bytes::putInt);
        Files.write(folder.resolve("a.mat"), bytes.array());
        return "a.mat";
    }

    /** Focalis's own workbook of a heading, with the XML repeated after it. */
    String workbook(int repeats, String xml) throws IOException {
        Path sound = folder.resolve("sound.xlsx");
        Exports.table(Schema.of("contacts", Standard.NAME), _ -> {}, sound);
        try (ZipFile in = new ZipFile(sound.toFile());
                ZipOutputStream out = new ZipOutputStream(
                        new BufferedOutputStream(Files.newOutputStream(folder.resolve("a.xlsx"))))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                String[] halves = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                        .split("(?=</sheetData>)", 2);
                out.write(halves[0].getBytes(StandardCharsets.UTF_8));
                for (int n = 0; halves.length > 1 && n <= repeats; n++) {
                    out.write((n < repeats ? xml : halves[1]).getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        return "a.xlsx";
    }
}
