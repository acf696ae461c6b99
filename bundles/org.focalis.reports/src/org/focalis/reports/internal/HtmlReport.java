package org.focalis.reports.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Words;
import org.focalis.core.report.ReportFormat;
import org.focalis.core.result.Result;

/** One HTML file, with its figures as inline SVG. It has no script and fetches nothing. */
public final class HtmlReport implements ReportFormat {
    private static final double FIGURE_WIDTH = 511;
    private static final String STYLE = """
            body{font:15px/1.45 "Liberation Sans",Arial,Helvetica,sans-serif;color:#1b2733;background:#fff;max-width:860px;margin:2em auto;padding:0 1em}
            .brand{color:#0b5c7a;font-weight:bold;letter-spacing:.12em;margin:0}
            h1{margin:.1em 0 .5em}h2{color:#0b5c7a;margin:1.6em 0 .5em;font-size:1.25em}h3{font-size:1em;margin:1.3em 0 .3em}
            .callout{border-left:4px solid;padding:.4em 1em;margin:1em 0}.callout p{margin:.4em 0}
            .finding p:first-child{font-weight:bold;font-size:1.15em}
            .scroll{overflow-x:auto}table{border-collapse:collapse;width:100%;font-size:13px;margin:.5em 0}
            th,td{text-align:left;padding:3px 8px;border-bottom:1px solid #d5dae0;vertical-align:top}td{overflow-wrap:break-word}
            th{vertical-align:bottom;color:#5b6773}.number{text-align:right}.marked{background:#fdebc8}
            figure{margin:1.6em 0;break-inside:avoid}figure b{display:block}figcaption,footer{color:#5b6773;font-size:13px}
            svg{width:100%;height:auto;display:block;margin:.4em 0}svg image{image-rendering:pixelated}
            footer{margin-top:3em;border-top:1px solid #d5dae0;padding-top:.5em}
            """;

    @Override
    public String title() {
        return "Web page";
    }

    @Override
    public String extension() {
        return "html";
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        Writer html = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        html.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\"/>\n"
                + element("title", "", "Focalis: " + Outline.title(result))
                + "<style>\n" + STYLE + "</style>\n</head>\n<body>\n"
                + element("p", "brand", "FOCALIS"));
        try (Typeface typeface = new Typeface()) {
            for (Block block : Outline.of(result)) {
                html.write(markup(block, typeface));
            }
        }
        html.write(element("footer", "", DISCLAIMER) + "</body>\n</html>\n");
        html.flush();
    }

    static String escaped(String text) {
        return Words.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String element(String tag, String style, String text) {
        return "<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + escaped(text) + "</" + tag
                + ">\n";
    }

    private static String markup(Block block, Typeface typeface) {
        return switch (block) {
            case Block.Heading heading -> element("h" + heading.level(), "", heading.text());
            case Block.Paragraph paragraph -> element("p", "", paragraph.text());
            case Block.Callout callout ->
                "<div class=\"callout " + callout.tone().name().toLowerCase(Locale.ROOT) + "\" style=\"background:"
                        + SvgSurface.colour(callout.tone().tint) + ";border-color:"
                        + SvgSurface.colour(callout.tone().edge) + "\">\n"
                        + callout.sentences().stream()
                                .map(sentence -> element("p", "", sentence))
                                .collect(Collectors.joining())
                        + "</div>\n";
            case Block.Table table ->
                "<div class=\"scroll\"><table>\n"
                        + (table.headings().isEmpty() ? "" : row(table, "th", new Block.Line(table.headings(), false)))
                        + table.lines().stream()
                                .map(line -> row(table, "td", line))
                                .collect(Collectors.joining()) + "</table></div>\n";
            case Block.Picture(Figure figure) ->
                "<figure>\n" + element("b", "", figure.title()) + SvgSurface.draw(figure, FIGURE_WIDTH, typeface)
                        + element("figcaption", "", figure.caption()) + "</figure>\n";
        };
    }

    private static String row(Block.Table table, String tag, Block.Line line) {
        return IntStream.range(0, line.cells().size())
                .mapToObj(i -> element(
                                tag,
                                table.numeric().get(i) ? "number" : "",
                                line.cells().get(i))
                        .strip())
                .collect(Collectors.joining("", line.marked() ? "<tr class=\"marked\">" : "<tr>", "</tr>\n"));
    }
}
