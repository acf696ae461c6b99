package org.focalis.formats.nihonkohden.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.focalis.core.io.IniFile;
import org.focalis.core.io.Scale;

/** What an electrode's code means. The gain follows the code, never the label. */
final class Electrodes {
    private static final List<String> SCALP =
            List.of("FP1 FP2 F3 F4 C3 C4 P3 P4 O1 O2 F7 F8 T3 T4 T5 T6 FZ CZ PZ E PG1 PG2 A1 A2 T1 T2".split(" ", 0));
    private static final Scale EEG = new Scale((3199.902 + 3200) / 65_535, -3200);
    private static final Scale DIRECT_CURRENT = new Scale(1000 * (12_002.56 + 12_002.9) / 65_535, -12_002_900);

    private final Map<Integer, String> labels = new HashMap<>();

    /** @param table the text of the .21E file */
    Electrodes(String table) {
        IniFile ini = new IniFile(table);
        for (String section : List.of("REFERENCE", "ELECTRODE")) {
            ini.section(section).forEach((code, label) -> {
                if (code.matches("\\d{1,5}") && !label.isEmpty()) {
                    labels.merge(
                            Integer.valueOf(code),
                            label,
                            (reference, own) -> code.matches("0*7[67]") ? reference : own);
                }
            });
        }
    }

    static boolean isDirectCurrent(int code) {
        return (code >= 42 && code <= 73) || code == 76 || code == 77;
    }

    static Scale scale(int code) {
        return isDirectCurrent(code) ? DIRECT_CURRENT : EEG;
    }

    String label(int code) {
        if (labels.containsKey(code)) {
            return labels.get(code);
        } else if (code < SCALP.size()) {
            return SCALP.get(code);
        } else if (code <= 36 || (code >= 100 && code <= 253)) {
            return "X" + (code <= 36 ? code - 25 : code - 88);
        } else if (code >= 42 && code <= 73) {
            return String.format(Locale.ROOT, "DC%02d", code - 41);
        }
        return code >= 74 && code <= 77
                ? List.of("BN1", "BN2", "Mark1", "Mark2").get(code - 74)
                : "Ch" + code;
    }
}
