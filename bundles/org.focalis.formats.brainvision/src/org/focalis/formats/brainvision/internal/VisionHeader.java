package org.focalis.formats.brainvision.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.focalis.core.InputException;
import org.focalis.core.io.Blocks;
import org.focalis.core.io.Companions;
import org.focalis.core.io.IniFile;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Scale;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Units;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;

/** The settings of a .vhdr or .ahdr file. */
final class VisionHeader {
    static final String COMMON = "Common Infos";

    private final Path file;
    private final IniFile ini;
    private final boolean fromVamp;
    private final boolean simulated;

    record Entry(String name, String unit, Scale scale) {}

    VisionHeader(Path file) {
        String text = TextFile.read(file);
        this.file = file;
        this.ini = new IniFile(text);
        this.simulated = text.contains(Blocks.SIMULATOR);
        this.fromVamp = text.lines().findFirst().orElse("").contains("V-Amp")
                && !ini.section("Signature").isEmpty();
        String domain = word(COMMON, "DataType", "TIMEDOMAIN");
        if (!domain.equals("TIMEDOMAIN")) {
            throw unsupported("DataType", domain);
        }
    }

    /** Commas within a field are written as \1. */
    static List<String> fields(String entry, int least) {
        return Arrays.stream((entry + ",".repeat(least)).split(",", least + 1))
                .map(field -> field.replace("\\1", ",").strip())
                .toList();
    }

    boolean simulated() {
        return simulated;
    }

    double rate() {
        return Limits.rate(file, 1e6 / required("SamplingInterval", interval -> interval >= 1e-9 && interval <= 1e9));
    }

    int channelCount() {
        return Limits.channels(file, (long)
                required("NumberOfChannels", count -> count >= 1 && count == Math.rint(count)));
    }

    /** V-Amp's signed files store one channel more than they list. */
    int storedChannels() {
        return channelCount() + (fromVamp ? 1 : 0);
    }

    List<Entry> channels(Units units) {
        List<Entry> entries = new ArrayList<>();
        int count = channelCount();
        for (int number = 1; number <= count; number++) {
            String key = "Ch" + number;
            List<String> fields =
                    fields(ini.get("Channel Infos", key).orElseThrow(() -> damaged(key + " is missing")), 4);
            String name = fields.get(0).isEmpty() ? String.valueOf(number) : fields.get(0);
            if (fields.get(2).matches("\\d+") && fields.get(3).matches("\\d+")) {
                throw new InputException(
                        file, "the resolution of " + key + " has a decimal comma", "Write it with a decimal point");
            }
            double resolution = fields.get(2).isEmpty()
                    ? 1
                    : Numbers.parse(fields.get(2))
                            .orElseThrow(
                                    () -> damaged("the resolution of " + key + " is " + Words.quoted(fields.get(2))));
            // The format defines a missing unit as µV.
            Units.Resolved unit = units.resolve(name, fields.get(3).isEmpty() ? Channel.MICROVOLT : fields.get(3));
            entries.add(new Entry(name, unit.unit(), new Scale(resolution * unit.factor(), 0)));
        }
        return entries;
    }

    Path dataFile(List<String> warnings) {
        return companion("DataFile", List.of("eeg", "dat", "seg"), warnings)
                .orElseThrow(() -> new InputException(
                        file,
                        "its data file " + Companions.baseName(file) + ".eeg is missing",
                        "Put it, or the file that the DataFile line names, in the same folder as the header"));
    }

    Optional<Path> markerFile(List<String> warnings) {
        Optional<Path> found = companion("MarkerFile", List.of("vmrk", "amrk"), warnings);
        if (found.isEmpty()) {
            ini.get(COMMON, "MarkerFile")
                    .ifPresent(
                            name -> warnings.add(
                                    "The marker file is missing, so the start time, the markers and any pauses are not known."));
        }
        return found;
    }

    /** After a rename the stated name is stale, so the header's own base name is tried too. */
    private Optional<Path> companion(String key, List<String> endings, List<String> warnings) {
        String base = Companions.baseName(file);
        Optional<Path> stated = Companions.find(
                file,
                ini.get(COMMON, key).map(name -> name.replace("$b", base)).stream()
                        .toList());
        Optional<Path> own = Companions.find(
                file, endings.stream().map(ending -> base + "." + ending).toList());
        if (stated.isPresent()
                && own.isPresent()
                && !Companions.baseName(stated.get()).equalsIgnoreCase(base)) {
            warnings.add(
                    "The header's " + key
                            + " names another file than the one with the header's own name. The named one is used; if the files were renamed, correct that line.");
        }
        return stated.or(() -> own);
    }

    /** A setting in capitals. */
    String word(String section, String key, String otherwise) {
        return ini.get(section, key).orElse(otherwise).toUpperCase(Locale.ROOT);
    }

    /** A setting that counts something; zero if it is absent. */
    long count(String section, String key) {
        String text = word(section, key, "0");
        if (!text.matches("\\d{1,15}")) {
            throw damaged(key + " is " + Words.quoted(text));
        }
        return Long.parseLong(text);
    }

    InputException unsupported(String key, String value) {
        return new InputException(
                file,
                key + " " + Words.quoted(value) + " cannot be read",
                "Export the recording in the time domain as IEEE_FLOAT_32 or INT_16");
    }

    private double required(String key, Predicate<Double> possible) {
        String text = ini.get(COMMON, key).orElseThrow(() -> damaged(key + " is missing"));
        return Numbers.parse(text).filter(possible).orElseThrow(() -> damaged(key + " is " + Words.quoted(text)));
    }

    private InputException damaged(String what) {
        return new InputException(
                file, "the header is cut off or damaged: " + what, "Copy or export the recording again");
    }
}
