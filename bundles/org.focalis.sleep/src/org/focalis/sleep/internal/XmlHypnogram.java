package org.focalis.sleep.internal;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Settings;
import org.focalis.core.format.Confidence;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.HypnogramFormat;
import org.focalis.core.sleep.SleepStage;

/** Compumedics Profusion's XML, a code for each epoch, and the NSRR's, with stages as runs among other events. */
public final class XmlHypnogram implements HypnogramFormat {
    @Override
    public String title() {
        return "Compumedics Profusion and NSRR XML";
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        return TextFile.decode(head).matches("(?s)\\s*<.*<?(CMPStudyConfig|PSGAnnotation).*")
                ? Confidence.CERTAIN
                : Confidence.NO;
    }

    @Override
    public Hypnogram read(Path file, Settings settings) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        Scoring scoring = new Scoring();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(
                    new StringReader(TextFile.read(file).stripLeading()));
            StringBuilder text = new StringBuilder();
            int depth = 0;
            while (xml.hasNext()) {
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        Limits.nesting(file, ++depth);
                        text.setLength(0);
                    }
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
                    case XMLStreamConstants.END_ELEMENT -> {
                        depth--;
                        scoring.take(xml.getLocalName(), text.toString().strip());
                        text.setLength(0);
                    }
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            throw new InputException(
                    file,
                    "its XML is cut off or damaged"
                            + (e.getLocation() == null
                                    ? ""
                                    : " in line " + e.getLocation().getLineNumber()),
                    "Export the scoring again");
        }
        return scoring.finish();
    }

    private static final class Scoring {
        private final Night runs = new Night();
        private final List<SleepStage> epochs = new ArrayList<>();
        private final Map<String, String> event = new HashMap<>();
        private Optional<ClockText> clock = Optional.empty();
        private double epoch = Night.USUAL_EPOCH;

        void take(String element, String text) {
            switch (element) {
                case "EpochLength" ->
                    epoch = Numbers.parse(text)
                            .filter(seconds -> seconds > 0)
                            .orElseThrow(() -> damaged(element, text));
                case "SleepStage" ->
                    epochs.add(StageNames.code(text)
                            .flatMap(StageCodes.RK::stage)
                            .orElseThrow(() -> damaged(element, text)));
                case "ClockTime" -> clock = clock.or(() -> ClockText.parse(text));
                case "EventConcept", "Start", "Duration" -> event.put(element, text);
                case "ScoredEvent" -> {
                    StageNames.parseAmongEvents(event.getOrDefault("EventConcept", ""))
                            .ifPresent(stage -> runs.add(seconds("Start"), seconds("Duration"), stage));
                    event.clear();
                }
                default -> {}
            }
        }

        private double seconds(String element) {
            return Numbers.parse(event.getOrDefault(element, ""))
                    .orElseThrow(() -> damaged(element, event.getOrDefault(element, "")));
        }

        private static InputException damaged(String element, String text) {
            return new InputException(
                    "its " + element + " " + Words.quoted(text) + " is not possible", "Export the scoring again");
        }

        Hypnogram finish() {
            Night night = epochs.isEmpty() ? runs : new Night();
            IntStream.range(0, epochs.size()).forEach(i -> night.add(i * epoch, epoch, epochs.get(i)));
            return night.finish(clock.flatMap(ClockText::moment), clock.map(ClockText::time), Optional.of(epoch));
        }
    }
}
