package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void writeFiles() throws Exception {
        Path good = Product.in(folder).simulate("good.edf", "duration=3");
        Files.write(folder.resolve("header.edf"), Arrays.copyOf(Files.readAllBytes(good), 900));
        Files.writeString(folder.resolve("codes.txt"), "0\n2\n4\n");
        Files.writeString(folder.resolve("noon.txt"), "time,stage\n12:00:00,W\n12:00:30,N1\n");
        Files.createFile(folder.resolve("empty.edf"));
        Files.write(folder.resolve("picture.edf"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 13});
        Files.writeString(folder.resolve("signal.csv"), "A1\n" + "1.5\n-2\n".repeat(1000));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "info missing.edf|missing.edf: there is no such file",
                "info empty.edf|empty.edf: it is empty",
                "info picture.edf|picture.edf: it is not a recording",
                "info .|it is a folder",
                "run hfo.ste good.edf --stages N2 --out out|--hypnogram",
                "run hfo.ste good.edf --hypnogram codes.txt --out out|codes.txt: it gives sleep stages as numbers and does not say what they mean. Give --stage-codes",
                "run hfo.ste good.edf --hypnogram noon.txt --out out|the hypnogram runs from 2000-01-01 12:00:00 to 2000-01-01 12:01:00 and the recording from 2000-01-01 23:00:00",
                "export good.edf --out good.edf --force|never overwritten",
                "localise header.edf --out out|header.edf: it is cut off in its header",
                "run hfo.ste signal.csv --out out|--rate 2000",
                "run hfo.ste signal.csv --rate 256 --out out|signal.csv: the sampling rate of 256 Hz is too low for HFOs. Use a recording sampled at 500 Hz",
                "localise signal.csv --rate 50 --out out|500 Hz or more",
                "run hfo.ste signal.csv --rate 512 --set low=250 --out out|564 Hz or more",
                "run hfo.ste signal.csv --rate 0 --out out|is not possible",
                "run hfo.ste good.edf --channels A1-A9 --out out|good.edf: no channel of the montage 'bipolar' matches 'A1-A9'. Did you mean",
                "run hfo.ste good.edf --set factor=-1 --out out|from 0.5 to 20",
                "run hfo.ste good.edf --set low=300 --set high=100 --out out|empty or too narrow",
                "localise good.edf --set factor=4 --out out|--set hfo.stockwell.factor=4",
                "run hfo.stokwell good.edf --out out|Did you mean 'hfo.stockwell'?",
                "run hfo.ste good.edf --montage white-matter --out out|tissue is white",
                "run hfo.ste good.edf --from 9 --out out|outside the recording",
                "run hfo.ste good.edf --to 0.5 --out out|no unbroken second",
                "run hfo.ste good.edf --out good.edf/out|cannot be written",
                "run hfo.ste good.edf --out out --treads 2|Did you mean '--threads'?",
                "run hfo.ste good.edf|--out",
                "simulate --out good.edf|--force",
                "simulate --out new.xyz|.edf",
                "localize good.edf --out out|Did you mean 'localise'?",
                "good.edf|no display"
            })
    void getsOneMessageWithCauseAndRemedyAndLeavesNothing(String command, String cause) throws Exception {
        Product.in(folder).refuse(cause, (Object[]) command.split(" "));
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
