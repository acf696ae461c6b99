package org.focalis.core.io;

import java.nio.file.Path;
import java.util.Locale;
import org.focalis.core.InputException;
import org.focalis.core.recording.Header;

/** The most that Focalis takes, as docs/limits.md states it. Each check gives its value back, or refuses the file. */
public final class Limits {
    public static final int CHANNELS = 4096;
    public static final int HERTZ = 50_000;
    public static final int DAYS = 60;
    public static final int SECONDS = DAYS * 86_400;
    public static final int EVENTS = 10_000_000;
    public static final int GAPS = 1_000_000;

    /** Of what is held in memory whole: a header, a hypnogram, XML, or any table but one of events. */
    public static final int TEXT_MEGABYTES = 16;

    public static final int ROWS = 500_000;

    /** Of a line of samples or markers, and of a text in a workbook. */
    public static final int LINE_CHARACTERS = 1_000_000;

    /** Of a line that holds a whole channel. */
    public static final int CHANNEL_CHARACTERS = 32_000_000;

    /** Of XML, XLSX, JSON and MAT. */
    public static final int NESTING = 64;

    /** Unpacked. */
    public static final int WORKBOOK_MEGABYTES = 100;

    public static final int JSON_MEGABYTES = 200;
    public static final int JSON_VALUES = 20_000_000;

    /** Unpacked, of version 5. */
    public static final int MAT_MEGABYTES = 16_000;

    /** Variables, cells and the fields of each struct. */
    public static final int MAT_VALUES = 2_000_000;

    /** Of a device's message, and of the annotations in one record of EDF. */
    public static final int MESSAGE_MEGABYTES = 32;

    /** Seconds that no clock gives, but that can still be added to a date. */
    private static final double FARTHEST_SECONDS = 1e10;

    /** A rate that is worked out from a period may miss the limit by a rounding error. */
    private static final double ROUNDING = 1 + 1e-12;

    private Limits() {}

    public static void check(Path file, Header header) {
        channels(file, header.channels().size());
        header.channels().forEach(channel -> rate(file, channel.rate()));
        duration(file, header.duration());
        events(file, header.annotations().size());
        header.channels()
                .forEach(channel -> gaps(file, channel.timeline().stretches().size() - 1L));
    }

    public static int channels(Path file, long count) {
        if (count > CHANNELS) {
            throw new InputException(
                    file, "it has " + count + " channels, and the limit is " + CHANNELS, "Export fewer channels");
        }
        return (int) count;
    }

    public static double rate(Path file, double hertz) {
        if (!isRate(hertz)) {
            throw new InputException(
                    file,
                    "its sampling rate is " + Numbers.significant(hertz, 9) + " Hz, and the limit is " + HERTZ / 1000
                            + " kHz",
                    "Check the file's header, or export it at a lower rate");
        }
        return hertz;
    }

    public static boolean isRate(double hertz) {
        return hertz <= HERTZ * ROUNDING;
    }

    /** @param seconds gaps included */
    public static void duration(Path file, double seconds) {
        if (!(seconds <= SECONDS * ROUNDING)) {
            throw new InputException(
                    file,
                    "it spans more than " + DAYS + " days with its gaps, the limit",
                    "Check its rate and its clock, or export it in parts");
        }
    }

    public static void events(Path file, long count) {
        count(file, count, EVENTS, "events", "Split it by time, or keep only the events that matter");
    }

    public static void gaps(Path file, long count) {
        count(file, count, GAPS, "gaps", "Check its time stamps, or export it in parts");
    }

    public static void nesting(Path file, int depth) {
        count(file, depth, NESTING, "levels of nesting", "Check that it is the file you meant");
    }

    /** @param what a plural noun */
    public static void count(Path file, long count, long most, String what, String remedy) {
        if (count > most) {
            String limit =
                    most % 1_000_000 == 0 ? most / 1_000_000 + " million" : String.format(Locale.ROOT, "%,d", most);
            throw new InputException(file, "it has more than " + limit + " " + what + ", the limit", remedy);
        }
    }

    public static void size(Path file, int megabytes) {
        if (file.toFile().length() > megabytes * 1_000_000L) {
            throw tooLarge(file, megabytes);
        }
    }

    static InputException tooLarge(Path file, int megabytes) {
        return new InputException(
                file,
                "it is larger than " + megabytes + " MB, the limit for this kind of file",
                "Check that it is the file you meant");
    }

    public static void unpacked(Path file, long bytes, int megabytes, String remedy) {
        if (bytes > megabytes * 1_000_000L) {
            throw new InputException(file, "it unpacks to more than " + megabytes + " MB, the limit", remedy);
        }
    }

    /** Whether an event can lie there, in or outside a recording. */
    public static boolean isEvent(double onset, double duration) {
        return Math.abs(onset) <= FARTHEST_SECONDS && duration >= 0 && duration <= FARTHEST_SECONDS;
    }
}
