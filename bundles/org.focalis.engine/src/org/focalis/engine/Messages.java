package org.focalis.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Holds notices and warnings back until work starts, so that a refusal is the only thing that the user reads. */
final class Messages {
    private final Monitor monitor;
    private final Set<String> said = new HashSet<>();
    private final List<Runnable> held = new ArrayList<>();
    private boolean released;

    Messages(Monitor monitor) {
        this.monitor = monitor;
    }

    void notice(String sentence) {
        say(sentence, monitor::notice);
    }

    void warning(String sentence) {
        say(sentence, monitor::warning);
    }

    void release() {
        released = true;
        held.forEach(Runnable::run);
        held.clear();
    }

    private void say(String sentence, Consumer<String> channel) {
        if (said.add(sentence)) {
            held.add(() -> channel.accept(sentence));
        }
        if (released) {
            release();
        }
    }
}
