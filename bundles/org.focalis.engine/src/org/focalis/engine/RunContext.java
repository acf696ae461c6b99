package org.focalis.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Settings;
import org.focalis.core.recording.Header;
import org.focalis.core.result.Result;
import org.focalis.core.sleep.Hypnogram;

/** What one analysis of a job is told, and the warnings that it gives. */
final class RunContext implements Context {
    private final Scope scope;
    private final Settings settings;
    private final long seed;
    private final Consumer<String> listener;
    private final List<Result> results = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    RunContext(Scope scope, Settings settings, long seed, Consumer<String> listener) {
        this.scope = scope;
        this.settings = settings;
        this.seed = seed;
        this.listener = listener;
        scope.warnings().forEach(this::warn);
    }

    /** A result stands on its parts, so their warnings are its own. */
    void add(Result part) {
        results.add(part);
        part.provenance().warnings().forEach(this::warn);
    }

    void leaveOut(String sentence) {
        leftOut.add(sentence);
        warn(sentence);
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public Header header() {
        return scope.recording().header();
    }

    @Override
    public List<Span> spans(int channel) {
        return scope.spans(channel);
    }

    @Override
    public List<Span> times() {
        return scope.times();
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public List<Span> seizures() {
        return scope.seizures();
    }

    @Override
    public Optional<Hypnogram> hypnogram() {
        return scope.hypnogram();
    }

    @Override
    public List<Result> results() {
        return List.copyOf(results);
    }

    @Override
    public List<String> leftOut() {
        return List.copyOf(leftOut);
    }

    @Override
    public synchronized void warn(String sentence) {
        warnings.add(sentence);
        listener.accept(sentence);
    }
}
