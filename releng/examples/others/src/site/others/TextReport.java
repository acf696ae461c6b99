package site.others;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.focalis.core.report.ReportFormat;
import org.focalis.core.result.Result;

/** A report format. Every result gets a report.txt from it. */
public final class TextReport implements ReportFormat {
    @Override
    public String title() {
        return "Plain text";
    }

    @Override
    public String extension() {
        return "txt";
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        List<String> lines = new ArrayList<>(
                List.of(result.declaration().title() + (result.provenance().simulated() ? " (simulated data)" : "")));
        lines.addAll(result.findings());
        lines.addAll(result.provenance().warnings());
        lines.add(DISCLAIMER);
        out.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
