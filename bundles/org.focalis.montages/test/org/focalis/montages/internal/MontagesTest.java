package org.focalis.montages.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.focalis.core.InputException;
import org.focalis.core.io.Numbers;
import org.focalis.core.montage.Montage;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.montages.Contacts;
import org.focalis.testkit.MemoryRecording;
import org.focalis.testkit.ReaderContract;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MontagesTest {
    @TempDir
    Path folder;

    private Optional<Path> table(String text) throws IOException {
        return Optional.of(Files.writeString(Files.createTempFile(folder, "table", ".csv"), text.replace('/', '\n')));
    }

    private static Recording recorded(String labels, Optional<Path> implantation) {
        MemoryRecording raw = MemoryRecording.labelled(labels.split(","));
        return new MemoryRecording(Contacts.identify(raw.header(), implantation), raw.values());
    }

    private static String names(Recording recording) {
        return recording.header().channels().stream().map(Channel::name).collect(Collectors.joining(" "));
    }

    /** Each channel's name and first value; the recorded ones start at 1, 4, 9, 16 and so on. */
    private static String derived(Montage montage, Recording recorded, Optional<Path> table) {
        Recording result = montage.apply(recorded, table);
        ReaderContract.check(result);
        List<Channel> channels = result.header().channels();
        return IntStream.range(0, channels.size())
                .mapToObj(c ->
                        channels.get(c).name() + "=" + Numbers.rounded(result.read(new int[] {c}, 0, 1)[0][0], 3))
                .collect(Collectors.joining(" "));
    }

    private static String numbered(String electrode, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(n -> electrode + n).collect(Collectors.joining(","));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "A1,A2,A4,A5,B1|A1-A2 A4-A5",
                "A10,A2,A9,A1|A1-A2 A9-A10",
                "A1,A'1,A’2,A2,A′3|A1-A2 A'1-A'2 A'2-A'3",
                "POL A1,EEG A2-Ref,EEG A'01-Ref,EEG A'02-REF|A1-A2 A'1-A'2",
                "LAH 9,LAH 10,LAH_11,RA1',RA2'|LAH9-LAH10 LAH10-LAH11 RA'1-RA'2",
                "A1-G2,A2-G2,A3-G2|A1-A2 A2-A3",
                "LD1-1,LD1-2,LD1-3,LD2-1|LD1_1-LD1_2 LD1_2-LD1_3",
                "HL1-HL2,AHR3-4,B1,B2|B1-B2 HL1-HL2 AHR3-4",
                "A1,A2,ECG1,ECG2,EMG1,EMG2,DC01,DC02,TRIG1,TRIG2,POL $A1,POL $A2,MKR1+,MKR2+|A1-A2",
                "C1,C2,C3,C4,Cz,Fz|C1-C2 C2-C3 C3-C4",
                "B1,B2,C3,C4|B1-B2",
                "B1,B2,Fp1,Fp2,F3,F4,T3,T4,T5,T6,O1,O2,A1,A2,Cz|B1-B2",
                "F1,F2,F3,F4,F5,F6,B1,Fz,F3,F4,F7,F8,Cz|F1-F2 F2-F3 F3-F4 F4-F5 F5-F6",
                "T1,T2,T3,T4,Cz|T1-T2 T2-T3 T3-T4",
                "A1,A2,A3,A4,A3,A5,B1,B2,B2,B3|A1-A2 A4-A5",
                "LAH1,LAH2,mLAH1,mLAH2,LAHCu1,LAHCu2|LAH1-LAH2"
            })
    void bipolarPairsAreNeighboursOnOneElectrode(String labels, String pairs) {
        assertEquals(pairs, names(new BipolarMontage().apply(recorded(labels, Optional.empty()), Optional.empty())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2,3", "Ch1,Ch2,Ch3", "Fc1.,Fcz.,C1..,C2..,C3..,Cz..,C4..", "Fp1-F7,F7-T3"})
    void labelsThatNameNoContactsGiveNoPairs(String labels) {
        assertThrows(
                InputException.class,
                () -> new BipolarMontage().apply(recorded(labels, Optional.empty()), Optional.empty()));
    }

    @Test
    void eachMontageComputesWhatItSays() throws IOException {
        Recording recorded = recorded(
                "A1,A2,A3,B1,B2,B3,ECG,W1,W2",
                table("name,tissue,kind/A3,white,/B1,White matter,/W1,,micro/W2,,micro"));
        Optional<Path> none = Optional.empty();
        assertEquals(
                "A1=1 A2=4 A3=9 B1=16 B2=25 B3=36 ECG=49 W1=64 W2=81", derived(new RecordedMontage(), recorded, none));
        assertEquals("A1-A2=-3 A2-A3=-5 B1-B2=-9 B2-B3=-11", derived(new BipolarMontage(), recorded, none));
        assertEquals(
                "A1=-14.167 A2=-11.167 A3=-6.167 B1=0.833 B2=9.833 B3=20.833",
                derived(new AverageMontage(), recorded, none));
        assertEquals(
                "A1=-3.667 A2=-0.667 A3=4.333 B1=-9.667 B2=-0.667 B3=10.333",
                derived(new ElectrodeMontage(), recorded, none));
        assertEquals(
                "A1=-11.5 A2=-8.5 A3=-3.5 B1=3.5 B2=12.5 B3=23.5", derived(new WhiteMatterMontage(), recorded, none));
        assertEquals("A2=-1 B2=-1", derived(new LaplacianMontage(), recorded, none));
        assertEquals("W1=-8.5 W2=8.5", derived(new BundleMontage(), recorded, none));
        assertEquals(
                "A1-B1=-15 deep=-19.5 ECG=49",
                derived(new TableMontage(), recorded, table("Name;Active;Reference/;a1;B1/deep;A1;B1 + B2/;ECG;")));
    }

    @Test
    void aGridsRowsComeFromItsDimensionOrItsCoordinates() throws IOException {
        String dimensions = "name,dimension/" + numbered("G", 9).replace(",", ",3x3/") + ",[3x3]";
        String metres = "name,x,y,z"
                + IntStream.range(0, 9)
                        .mapToObj(i -> "/G" + (i + 1) + "," + i % 3 * 0.01 + "," + i / 3 * 0.01 + ",0")
                        .collect(Collectors.joining());
        for (String implantation : List.of(dimensions, metres)) {
            Recording grid = recorded(numbered("G", 9), table(implantation));
            assertEquals(
                    "G1-G2 G2-G3 G4-G5 G5-G6 G7-G8 G8-G9", names(new BipolarMontage().apply(grid, Optional.empty())));
            assertEquals("G5=-5", derived(new LaplacianMontage(), grid, Optional.empty()));
        }
    }

    @Test
    void aRealGridIsRecognisedFromItsCoordinatesAndSuspectedWithoutThem() {
        String labels = numbered("C", 64) + "," + numbered("BTM", 6);
        Header guessed = new BipolarMontage()
                .apply(recorded(labels, Optional.empty()), Optional.empty())
                .header();
        assertTrue(guessed.warnings().getFirst().contains("may be a grid"));
        Recording known = new BipolarMontage()
                .apply(
                        recorded(labels, Optional.of(SharedData.file("ictal/sample_ecog_electrodes.tsv"))),
                        Optional.empty());
        assertEquals(8 * 7 + 5, known.header().channels().size(), names(known));
        assertFalse(names(known).contains("C8-C9"));
    }

    @Test
    void theTableMarksPairsAndRemovesContacts() throws IOException {
        Recording recorded = recorded(
                numbered("A", 7),
                table("Ward 3;;;/;;;/NAME;Status;Tissue;SOZ/a1;good;;X/A4;Bad;;no/A7;;outside;/A77;;;"));
        Recording bipolar = new BipolarMontage().apply(recorded, Optional.empty());
        assertEquals("A1-A2 A2-A3 A5-A6", names(bipolar));
        assertEquals(
                List.of(true, false, false),
                bipolar.header().channels().stream()
                        .map(channel -> channel.has(Contact.Mark.SEIZURE_ONSET))
                        .toList());
        assertTrue(recorded.header().warnings().getFirst().contains("'A77' (nearest: A7)"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,soz/A1,maybe|in line 2, soz is",
                "name,soz/A1,y/A1,n|second time",
                "name/Z9|none of its contacts",
                "x,y/1,2|no column is headed"
            })
    void aTableThatCannotBeTrustedIsRefused(String text, String cause) {
        String message = assertThrows(InputException.class, () -> recorded("A1,A2", table(text)))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Property(seed = "1")
    void anyLabelsAreRead(
            @ForAll @Size(min = 1, max = 6)
                    List<@Chars({'A', 'C', 'z', '1', '3', '0', '-', '\'', ' ', '_', '.'}) @StringLength(max = 7) String>
                            labels) {
        Header header = Contacts.identify(
                MemoryRecording.labelled(labels.toArray(String[]::new)).header(), Optional.empty());
        assertEquals(labels, header.channels().stream().map(Channel::name).toList());
        assertTrue(header.channels().stream().noneMatch(channel -> channel.kind() == ChannelKind.UNSPECIFIED));
    }
}
