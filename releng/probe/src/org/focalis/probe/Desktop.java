package org.focalis.probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The running desktop, used as a person would: real keys and clicks, at the places where its widgets are. */
public final class Desktop {

    public final Process process;

    private final Screen screen;
    private final Path socket;
    private final Path log;
    private final Duration patience;

    /** @param command starts the product; the probe's jar joins its Java options */
    public Desktop(Screen screen, ProcessBuilder command, Path probe) throws IOException {
        this(screen, command, probe, Duration.ofMinutes(2));
    }

    public Desktop(Screen screen, ProcessBuilder command, Path probe, Duration patience) throws IOException {
        this.patience = patience;
        Path scratch = Files.createTempDirectory("probe");
        this.screen = screen;
        this.socket = scratch.resolve("socket");
        this.log = scratch.resolve("log");
        Stream.of(scratch, socket, log).forEach(file -> file.toFile().deleteOnExit());
        command.environment()
                .merge(
                        "FOCALIS_JAVA_OPTIONS",
                        "-javaagent:" + probe + "=" + socket,
                        (given, agent) -> given + " " + agent);
        this.process = screen.start(command.redirectErrorStream(true).redirectOutput(log.toFile()));
    }

    /** Empty while the window is not up. */
    private String ask(String question) {
        try (SocketChannel agent = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            agent.write(ByteBuffer.wrap(question.getBytes(StandardCharsets.UTF_8)));
            agent.shutdownOutput();
            return new String(Channels.newInputStream(agent).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException notYet) {
            return "";
        }
    }

    public List<Seen> look() {
        return ask("look").lines().map(Seen::parse).toList();
    }

    /** Milliseconds from the key to the painted page. */
    public double turnPage() {
        return Double.parseDouble(ask("turn"));
    }

    /** All that it has printed. */
    public String log() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public <T> T await(String what, Supplier<Optional<T>> look) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (System.nanoTime() < deadline && process.isAlive()) {
            Optional<T> found = look.get();
            if (found.isPresent()) {
                return found.get();
            }
            pause(80);
        }
        throw new AssertionError("Waited in vain for " + what + ". On the screen:\n"
                + look().stream()
                        .filter(seen -> !seen.text().isBlank())
                        .map(seen -> seen.kind() + ": " + seen.text())
                        .collect(Collectors.joining("\n"))
                + "\nPrinted:\n" + log());
    }

    private static void pause(int milliseconds) {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Waits for a widget of that kind in whose text the pattern is found. */
    public Seen see(String kind, String pattern) {
        return await(
                kind + " " + pattern,
                () -> look().stream().filter(seen -> seen.is(kind, pattern)).findFirst());
    }

    /** Waits until no such widget is left. */
    public void gone(String kind, String pattern) {
        await(
                "the end of " + kind + " " + pattern,
                () -> Optional.of(look())
                        .filter(all -> !all.isEmpty() && all.stream().noneMatch(seen -> seen.is(kind, pattern))));
    }

    /** Waits until the window with these words in its title has the keyboard. */
    public void active(String title) {
        await(
                "the window " + title,
                () -> Optional.of(screen.run("xdotool", "getactivewindow", "getwindowname"))
                        .filter(active -> active.contains(title)));
        pause(150);
    }

    /** A widget that is enabled and has stopped moving. */
    public Seen settled(String what, Predicate<Seen> test) {
        Supplier<Optional<Seen>> find = () ->
                look().reversed().stream().filter(Seen::enabled).filter(test).findFirst();
        return await(
                what,
                () -> find.get().filter(first -> {
                    pause(80);
                    return find.get().equals(Optional.of(first));
                }));
    }

    public void click(String kind, String pattern) {
        click(settled(kind + " " + pattern, seen -> seen.is(kind, pattern)), 0.5, 0.5, 1);
    }

    /** At shares of its width and height. */
    public void click(Seen widget, double across, double down, int button) {
        point(widget, across, down);
        screen.run("xdotool", "click", button);
    }

    public void point(Seen widget, double across, double down) {
        screen.run("xdotool", "mousemove", (int) (widget.x() + across * widget.width()), (int)
                (widget.y() + down * widget.height()));
    }

    public void drag(Seen widget, double fromAcross, double toAcross, double down) {
        point(widget, fromAcross, down);
        screen.run("xdotool", "mousedown", 1);
        for (double share : new double[] {0.03, 0.1, 0.5, 0.95, 1}) {
            pause(60);
            point(widget, fromAcross + share * (toAcross - fromAcross), down);
        }
        pause(60);
        screen.run("xdotool", "mouseup", 1);
    }

    /** By their X names, such as {@code ctrl+o} or {@code Next}. */
    public void press(String... keys) {
        screen.run(Stream.concat(Stream.of("xdotool", "key", "--delay", "30"), Arrays.stream(keys))
                .toArray());
    }

    public void type(String text) {
        screen.run("xdotool", "type", "--delay", "8", "--", text);
    }

    /** Replaces the text of the field whose name starts so. */
    public void fill(String name, String text) {
        click(settled(name, seen -> seen.kind().equals("Text") && seen.name().startsWith(name)), 0.5, 0.5, 1);
        press("ctrl+a", "BackSpace");
        type(text);
        await(
                text + " in " + name,
                () -> look().stream()
                        .filter(seen ->
                                seen.name().startsWith(name) && seen.text().equals(text))
                        .findFirst());
    }

    /** From the menu that is open. */
    public void choose(String pattern) {
        see("MenuItem", pattern);
        pause(250);
        walk(
                look().stream()
                        .filter(seen -> seen.kind().equals("MenuItem") && seen.enabled())
                        .toList(),
                "MenuItem",
                pattern);
    }

    /** From the drop-down list with that name. */
    public void select(String name, String pattern) {
        await(
                pattern,
                () -> look().stream()
                        .filter(seen ->
                                seen.is("Option", pattern) && seen.name().equals(name))
                        .findFirst());
        click(settled(name, seen -> seen.kind().equals("Combo") && seen.name().equals(name)), 0.5, 0.5, 1);
        pause(400);
        walk(
                look().stream()
                        .filter(seen ->
                                seen.kind().equals("Option") && seen.name().equals(name))
                        .toList(),
                "Option",
                pattern);
        await(
                pattern + " chosen",
                () -> look().stream()
                        .filter(seen -> seen.is("Combo", pattern) && seen.name().equals(name))
                        .findFirst());
    }

    private void walk(List<Seen> items, String kind, String pattern) {
        int place = IntStream.range(0, items.size())
                .filter(i -> items.get(i).is(kind, pattern))
                .findFirst()
                .orElseThrow(() -> new AssertionError(pattern + " is not offered: " + items));
        press(Stream.of(List.of("Home"), Collections.nCopies(place, "Down"), List.of("Return"))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }

    /** In the system's file dialog of that title. */
    public void giveFile(String title, Path file) {
        active(title);
        pause(500);
        press("ctrl+l", "ctrl+a");
        type(file.toString());
        pause(500);
        press("Return");
    }
}
