package org.focalis.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Columns aligned with spaces. */
final class TextTable {
    private final List<List<String>> columns = new ArrayList<>();

    TextTable column(String heading, boolean alignRight, Stream<String> cells) {
        List<String> texts = Stream.concat(Stream.of(heading), cells).toList();
        int width = texts.stream().mapToInt(String::length).max().orElse(0);
        columns.add(texts.stream()
                .map(text -> alignRight
                        ? " ".repeat(width - text.length()) + text
                        : text + " ".repeat(width - text.length()))
                .toList());
        return this;
    }

    List<String> lines() {
        return IntStream.range(0, columns.getFirst().size())
                .mapToObj(row -> columns.stream().map(column -> column.get(row)).collect(Collectors.joining("  ")))
                .toList();
    }
}
