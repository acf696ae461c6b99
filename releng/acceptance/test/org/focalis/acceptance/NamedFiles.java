package org.focalis.acceptance;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.testkit.Bytes;

/**
 * A recording of each format, with the patient in every header field that Focalis has no need of, and in a mark. Each has
 * A1 and A2 for 2 s at 1000 Hz. The files were renamed, so their headers name companions that are gone.
 */
record NamedFiles(Path folder) {
    static final String NAME = "Zyxwa";
    static final String ID = "ID4711042";
    private static final String WHO = NAME + " " + ID + " 12-MAR-1961";
    private static final String MARK = NAME + " wakes";
    private static final int FRAMES = 2000;
    private static final int SAMPLE_BYTES = 4 * FRAMES;

    /** The names of the files to open. */
    List<String> write() throws IOException {
        return Stream.of(
                        edf("a.edf", 2),
                        edf("b.bdf", 3),
                        vision(folder.resolve("c.vhdr")),
                        nihonKohden(),
                        micromed(),
                        neuralynx(),
                        persyst(),
                        blackrock(),
                        nicolet(),
                        matlab(),
                        eeglab(),
                        bids())
                .map(file -> folder.relativize(file).toString())
                .toList();
    }

    /** Frames of noise around {@code zero}, in 16 bits. */
    private static Bytes noise(Bytes bytes, int at, int count, int zero) {
        return bytes.numbers(
                at, 2, new Random(at).longs(count, zero - 50, zero + 50).toArray());
    }

    private static void samples(Path file) throws IOException {
        noise(new Bytes(SAMPLE_BYTES), 0, 2 * FRAMES, 0).write(file);
    }

    /** The patient, over and over, so that a field at any offset holds the name. */
    private static String filling(int length) {
        return (NAME + " ").repeat(length).substring(0, length);
    }

    private static String fields(int width, Object... values) {
        return Arrays.stream(values)
                .map(value -> String.format(Locale.ROOT, "%-" + width + "s", value))
                .collect(Collectors.joining());
    }

    private Path edf(String name, int width) throws IOException {
        String kind = width == 2 ? "EDF" : "BDF";
        String header = fields(8, width == 2 ? "0" : "ÿBIOSEMI")
                + fields(80, ID + " F 12-MAR-1961 " + NAME, "Startdate 30-MAY-2024 " + ID + " " + NAME + " " + NAME)
                + fields(8, "30.05.24", "23.00.00", 1024)
                + fields(44, kind + "+C " + WHO)
                + fields(8, 1, 2)
                + fields(4, 3)
                + fields(16, "A1", "A2", kind + " Annotations")
                + fields(80, WHO, WHO, WHO)
                + fields(
                        8, "uV", "uV", "", -32768, -32768, -1, 32767, 32767, 1, -32768, -32768, -32768, 32767, 32767,
                        32767)
                + fields(80, WHO, WHO, WHO)
                + fields(8, FRAMES, FRAMES, 30)
                + fields(32, WHO, WHO, WHO);
        return new Bytes(1024 + width * (2 * FRAMES + 30))
                .text(0, header)
                .numbers(1024, width, new Random(0).longs(2 * FRAMES, -50, 50).toArray())
                .text(1024 + width * 2 * FRAMES, "+0\u0014\u0014\0+1\u0014" + MARK + "\u0014")
                .write(folder.resolve(name));
    }

    private static Path vision(Path header) throws IOException {
        String base = String.valueOf(header.getFileName()).replace(".vhdr", "");
        samples(header.resolveSibling(base + ".eeg"));
        String common = "; %1$s\n[Common Infos]\nDataFile=%1$s.eeg\n".formatted(WHO);
        Files.writeString(
                header.resolveSibling(base + ".vmrk"),
                "Brain Vision Data Exchange Marker File, Version 1.0\n" + common + "[Marker Infos]\nMk1=Comment," + MARK
                        + ",1000,1,0\n");
        return Files.writeString(
                header, "Brain Vision Data Exchange Header File Version 1.0\n" + common + """
                MarkerFile=%1$s.vmrk
                DataFormat=BINARY
                DataOrientation=MULTIPLEXED
                NumberOfChannels=2
                SamplingInterval=1000
                [Binary Infos]
                BinaryFormat=INT_16
                [User Infos]
                Prop1=string,Patient,%1$s
                [Channel Infos]
                Ch1=A1,%1$s,1,µV
                Ch2=A2,%1$s,1,µV
                [Comment]
                %1$s
                """.formatted(WHO));
    }

    private Path nihonKohden() throws IOException {
        new Bytes(2000).text(0, filling(2000)).text(64, "20240530230000").write(folder.resolve("d.PNT"));
        new Bytes(0x400)
                .text(0, filling(0x91))
                .numbers(0x91, 1, 1)
                .numbers(0x92, 4, 0x300)
                .numbers(0x312, 1, 1)
                .text(0x314, MARK)
                .text(0x328, "000001")
                .write(folder.resolve("d.LOG"));
        Files.writeString(
                folder.resolve("d.21E"),
                "[ELECTRODE]\r\n0000=A1\r\n0001=A2\r\n[SYSTEM_SETUP]\r\nDeviceName=" + WHO + "\r\n");
        Bytes bytes = new Bytes(0x53B + 6 * FRAMES)
                .text(0, "EEG-1100C V01.00" + filling(0x81))
                .numbers(0x91, 1, 1)
                .numbers(0x92, 4, 0x400)
                .numbers(0x411, 1, 1)
                .numbers(0x412, 4, 0x500)
                .text(0x505, "230000")
                .numbers(0x51A, 2, 0xC000 + 1000)
                .numbers(0x51C, 4, FRAMES / 100)
                .numbers(0x526, 1, 2, 0)
                .numbers(0x531, 1, 1);
        return noise(bytes, 0x53B, 3 * FRAMES, 32_768).write(folder.resolve("d.EEG"));
    }

    private Path micromed() throws IOException {
        Bytes bytes = new Bytes(1000 + SAMPLE_BYTES)
                .text(0, "* MICROMED  Brain-Quick file *")
                .text(32, filling(96))
                .numbers(106, 1, 3, 12, 61)
                .numbers(128, 1, 30, 5, 124, 23, 0, 0)
                .numbers(138, 4, 1000)
                .numbers(142, 2, 2, 4, 1000, 2)
                .numbers(175, 1, 4)
                .text(176, "ORDER   ")
                .numbers(184, 4, 420, 4)
                .text(192, "LABCOD  ")
                .numbers(200, 4, 430, 384)
                .text(208, "NOTE    ")
                .numbers(216, 4, 820, 44)
                .text(224, "MONTAGE ")
                .numbers(232, 4, 870, 130)
                .numbers(420, 2, 1, 2)
                .numbers(820, 4, 1000)
                .text(824, MARK)
                .text(870, filling(130));
        for (int c = 1; c <= 2; c++) {
            int at = 430 + 128 * c;
            bytes.text(at + 2, "A" + c)
                    .numbers(at + 14, 4, 0, 65_535, 32_768, -32_768, 32_768)
                    .numbers(at + 44, 2, 1)
                    .text(at + 58, filling(32));
        }
        return noise(bytes, 1000, 2 * FRAMES, 32_768).write(folder.resolve("e.TRC"));
    }

    private Path neuralynx() throws IOException {
        Path session = Files.createDirectory(folder.resolve("f"));
        for (String channel : List.of("A1", "A2")) {
            Bytes bytes = new Bytes(16_384 + 4 * 1044).text(0, """
                    ######## Neuralynx Data File Header
                    ## File Name C:\\%1$s\\%2$s.ncs
                    -OriginalFileName "C:\\%1$s\\%2$s.ncs"
                    -SessionUUID %1$s
                    -ProbeName %1$s
                    -ReferenceChannel "%1$s"
                    -AcqEntName %2$s
                    -SamplingFrequency 1000
                    -ADBitVolts %3$se-6
                    """.formatted(WHO, channel, channel.substring(1)));
            for (int at = 16_384, record = 0; record < 4; at += 1044, record++) {
                noise(bytes.numbers(at, 8, 1000 + 512_000L * record).numbers(at + 16, 4, 512), at + 20, 512, 0);
            }
            bytes.write(session.resolve(channel + ".ncs"));
        }
        return session;
    }

    private Path persyst() throws IOException {
        samples(folder.resolve("g.dat"));
        return Files.writeString(folder.resolve("g.lay"), """
                [FileInfo]
                File=C:\\%1$s\\%1$s.dat
                SamplingRate=1000
                WaveformCount=2
                Calibration=1
                [Patient]
                First=%1$s
                Last=%1$s
                ID=%1$s
                BirthDate=03/12/1961
                Physician=%1$s
                History=%1$s
                Comments1=%1$s
                [ChannelMap]
                A1=1
                A2=2
                [Comments]
                1,0,0,65536,%2$s
                """.formatted(WHO, MARK));
    }

    private Path blackrock() throws IOException {
        Bytes bytes = new Bytes(455 + SAMPLE_BYTES)
                .text(0, "NEURALCD")
                .numbers(8, 1, 2, 3)
                .numbers(10, 4, 446)
                .text(14, filling(272))
                .numbers(286, 4, 30, 30_000)
                .numbers(310, 4, 2)
                .numbers(446, 1, 1)
                .numbers(447, 4, 0, FRAMES);
        for (int c = 0; c < 2; c++) {
            int at = 314 + 66 * c;
            // What an earlier label left behind the end of this one.
            bytes.text(at, "CC")
                    .text(at + 4, "A" + (c + 1) + "\0" + NAME)
                    .numbers(at + 22, 2, -32_764, 32_764, -8191, 8191)
                    .text(at + 30, "uV");
        }
        return noise(bytes, 455, 2 * FRAMES, 0).write(folder.resolve("h.ns2"));
    }

    private Path nicolet() throws IOException {
        Files.writeString(
                folder.resolve("i.head"),
                "pat_id=%1$s\nadm_id=%1$s\nrec_id=%1$s\nnum_samples=2000\nsample_freq=1000\nconversion_factor=1\nnum_channels=2\nelec_names=[A1,A2]\nsample_bytes=2\n"
                        .formatted(WHO));
        samples(folder.resolve("i.data"));
        return folder.resolve("i.data");
    }

    private Path matlab() throws IOException {
        return Files.write(
                folder.resolve("j.mat"),
                MatBytes.file(
                        WHO,
                        MatBytes.text("patient", 1, WHO),
                        MatBytes.text("labels", 2, "AA12"),
                        MatBytes.numbers("fs", 1, 1000),
                        MatBytes.numbers(
                                NAME + "_" + ID,
                                2,
                                new Random(0).doubles(2 * FRAMES, -50, 50).toArray())));
    }

    private Path eeglab() throws IOException {
        ByteBuffer floats = ByteBuffer.allocate(8 * FRAMES).order(ByteOrder.LITTLE_ENDIAN);
        new Random(0).ints(2 * FRAMES, -50, 50).forEach(floats::putFloat);
        Files.write(folder.resolve("k.fdt"), floats.array());
        Stream<byte[]> texts = Stream.of("setname", "filename", "filepath", "subject", "comments", "history", "data")
                .map(field -> MatBytes.text(field, 1, WHO + ".fdt"));
        return Files.write(
                folder.resolve("k.set"),
                MatBytes.file(
                        WHO,
                        Stream.concat(
                                        texts,
                                        Stream.of(
                                                MatBytes.numbers("nbchan", 1, 2),
                                                MatBytes.numbers("pnts", 1, FRAMES),
                                                MatBytes.numbers("srate", 1, 1000),
                                                MatBytes.labelled("chanlocs", "A1", "A2")))
                                .toArray(byte[][]::new)));
    }

    private Path bids() throws IOException {
        Path root = folder.resolve("l");
        Path data = Files.createDirectories(root.resolve("sub-01/ieeg"));
        Map<Path, String> sidecars = Map.of(
                root.resolve("dataset_description.json"), "{\"Name\": \"WHO\", \"BIDSVersion\": \"1.9.0\"}",
                root.resolve("participants.tsv"), "participant_id\tname\nsub-01\tWHO\n",
                root.resolve("sub-01/sub-01_scans.tsv"),
                        "filename\tacq_time\tsource\nieeg/sub-01_task-a_ieeg.vhdr\t2024-05-30T23:00:00\tWHO\n",
                data.resolve("sub-01_task-a_ieeg.json"),
                        "{\"TaskName\": \"WHO\", \"iEEGReference\": \"WHO\", \"SubjectArtefactDescription\": \"WHO\"}",
                data.resolve("sub-01_task-a_channels.tsv"),
                        "name\ttype\tunits\tdescription\tstatus\tstatus_description\nA1\tSEEG\tuV\tWHO\tgood\tWHO\nA2\tSEEG\tuV\tWHO\tgood\tWHO\nA3\tSEEG\tuV\tWHO\tbad\tWHO\n",
                data.resolve("sub-01_electrodes.tsv"),
                        "name\tx\ty\tz\tmanufacturer\tpatient\nA1\t1\t2\t3\tWHO\tWHO\nA2\t4\t2\t3\tWHO\tWHO\n",
                data.resolve("sub-01_coordsystem.json"), "{\"iEEGCoordinateUnits\": \"mm\", \"IntendedFor\": \"WHO\"}",
                data.resolve("sub-01_task-a_events.tsv"), "onset\tduration\ttrial_type\tnote\n0.5\t0\tWHO\tWHO\n");
        for (Map.Entry<Path, String> sidecar : sidecars.entrySet()) {
            Files.writeString(sidecar.getKey(), sidecar.getValue().replace("WHO", WHO));
        }
        vision(data.resolve("sub-01_task-a_ieeg.vhdr"));
        return root;
    }
}
