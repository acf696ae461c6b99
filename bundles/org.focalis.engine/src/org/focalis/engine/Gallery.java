package org.focalis.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.figure.Figure;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Result;
import org.focalis.core.result.Review;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Signature;
import org.focalis.core.result.Tables;

/** A result of which only some figures are shown, under its own title, method and provenance. */
record Gallery(Result source, List<String> findings, List<Figure> figures) implements Result, Tables {
    @Override
    public Declaration declaration() {
        return source.declaration();
    }

    @Override
    public Provenance provenance() {
        return source.provenance();
    }

    @Override
    public Recording recording() {
        return source.recording();
    }

    @Override
    public Tables tables() {
        return this;
    }

    @Override
    public List<Schema> schemas() {
        return List.of();
    }

    @Override
    public void forEach(String table, Consumer<Row> action) {
        throw new IllegalArgumentException("There is no table " + table);
    }

    @Override
    public List<Result> parts() {
        return List.of();
    }

    @Override
    public Review review() {
        return source.review();
    }

    @Override
    public Optional<Signature> signature() {
        return Optional.empty();
    }

    @Override
    public Optional<Figure> eventFigure(Row event) {
        return source.eventFigure(event);
    }

    @Override
    public Optional<Figure> channelFigure(int channel) {
        return source.channelFigure(channel);
    }
}
