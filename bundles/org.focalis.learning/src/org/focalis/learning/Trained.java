package org.focalis.learning;

import java.util.List;
import java.util.Optional;
import org.focalis.core.figure.Figure;
import org.focalis.core.recording.Header;
import org.focalis.core.result.Row;

/**
 * A finished training.
 *
 * @param header stands for the patients' recordings: their channels with events, and the files that were read
 * @param derivations of those channels, in words
 * @param tables none is empty; the first is the validation
 * @param model the text of the model's file; none after shuffled labels
 */
public record Trained(
        Header header,
        String derivations,
        List<List<Row>> tables,
        List<String> findings,
        List<Figure> figures,
        Optional<String> model) {}
