package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.testkit.SharedData;

/** The assembled product, run as a process in a folder of the test's. */
record Product(Path home, Path folder) {
    private static final int PATIENCE_SECONDS = 300;
    /** {@link BytecodeTest} stands in for the verifier. */
    private static final String COMPILER =
            " -XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput -XX:-BytecodeVerificationRemote -XX:MetaspaceSize=128m -XX:CompilerDirectivesFile="
                    + directives();

    /** Commands and analyses that have little to compute on a short recording. */
    private static final Set<String> LIGHT = Set.of(
            "export",
            "compare",
            "plugins",
            "cohort",
            "info",
            "simulate",
            "report",
            "hfo.ste",
            "hfo.hilbert",
            "measures.linear",
            "movement.onsets");

    record Answer(int code, String out, String err) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    /** A copy, since the launcher splits its options at spaces, which the checkout's path may hold. */
    private static Path directives() {
        try {
            Path copy = Files.createTempFile("compiler", ".json");
            copy.toFile().deleteOnExit();
            return Files.write(copy, Files.readAllBytes(SharedData.checkout().resolve("releng/test-compiler.json")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Product in(Path folder) {
        return new Product(Path.of(System.getProperty("focalis.product")), folder);
    }

    /** Arguments may be paths or numbers. The locale is German, where a careless format writes a decimal comma. */
    ProcessBuilder command(Object... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(home.resolve("focalis")), Arrays.stream(arguments))
                                .map(Object::toString)
                                .toList())
                .directory(folder.toFile());
        builder.environment()
                .put("FOCALIS_JAVA_OPTIONS", "-Duser.language=de -Duser.country=DE -Duser.home=" + folder + COMPILER);
        builder.environment().put("XDG_CACHE_HOME", folder.resolve(".cache").toString());
        builder.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        return builder;
    }

    /** For a command that is over before the optimising compiler would pay for itself. Vector code crawls without it. */
    static ProcessBuilder brief(ProcessBuilder command) {
        return withOptions(command, "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dfocalis.scalar=true");
    }

    /** Adds options for the Java runtime. */
    static ProcessBuilder withOptions(ProcessBuilder command, String options) {
        command.environment().merge("FOCALIS_JAVA_OPTIONS", " " + options, String::concat);
        return command;
    }

    static Answer finish(ProcessBuilder command) throws Exception {
        Path out = Files.createTempFile("out", "");
        Path err = Files.createTempFile("err", "");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), command.command() + " hangs");
            return new Answer(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    Answer succeed(Object... arguments) throws Exception {
        List<String> words = Arrays.stream(arguments).map(Object::toString).toList();
        boolean computes = words.stream().limit(2).noneMatch(LIGHT::contains)
                || words.stream().anyMatch(word -> word.matches("--segments|.*duration=([5-9]\\d\\d|\\d{4})"));
        return computes ? succeeded(command(arguments)) : briefly(arguments);
    }

    /** Succeeds at an analysis of so little signal that it counts as light. */
    Answer briefly(Object... arguments) throws Exception {
        return succeeded(brief(command(arguments)));
    }

    private static Answer succeeded(ProcessBuilder command) throws Exception {
        Answer answer = finish(command);
        assertEquals(0, answer.code, answer.err);
        assertFalse(answer.err.contains("SLF4J"), answer.err);
        return answer;
    }

    void refuse(String cause, Object... arguments) throws Exception {
        refused(cause, brief(command(arguments)));
    }

    /** Exit code 2, and one line on standard error that holds the cause and ends with a remedy. */
    static Answer refused(String cause, ProcessBuilder command) throws Exception {
        Answer answer = finish(command);
        assertEquals(2, answer.code, answer.err);
        assertEquals("", answer.out);
        assertTrue(answer.err.matches("focalis: .+\\. .+\\.\n") && answer.err.contains(cause), answer.err);
        return answer;
    }

    /** A small simulated patient. */
    Path simulate(String name, String... settings) throws Exception {
        Stream<String> sets = Stream.concat(
                        Stream.of("electrodes=2", "contacts=5", "duration=20"), Arrays.stream(settings))
                .flatMap(setting -> Stream.of("--set", setting));
        succeed(Stream.concat(Stream.of("simulate", "--out", name), sets).toArray());
        return folder.resolve(name);
    }

    /** Each row's cells by heading. */
    List<Map<String, String>> table(String name) throws IOException {
        List<String[]> lines = Files.readAllLines(folder.resolve(name)).stream()
                .map(line -> line.split("\t", -1))
                .toList();
        String[] headings = lines.getFirst();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, headings.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> headings[i], i -> cells[i])))
                .toList();
    }

    List<String> column(String name, String heading) throws IOException {
        return table(name).stream().map(row -> row.get(heading)).toList();
    }

    JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(folder.resolve(name).toFile());
    }

    /** As Poppler reads it, on one line. */
    String pdfText(String name) throws Exception {
        Answer answer = finish(new ProcessBuilder(
                "pdftotext", "-raw", "-enc", "UTF-8", folder.resolve(name).toString(), "-"));
        assertEquals("", answer.err);
        return answer.out.replaceAll("\\s+", " ");
    }
}
