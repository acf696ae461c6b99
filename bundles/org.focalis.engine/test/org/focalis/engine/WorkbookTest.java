package org.focalis.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.focalis.core.InputException;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Timeline;
import org.focalis.testkit.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    @TempDir
    Path folder;

    @Test
    void aSheetsTimesAreReadAsTheyAreShownOnWhicheverSheetHoldsTheTable() throws IOException {
        Path file = folder.resolve("marks.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", null)) {
            book.newWorksheet("notes").value(0, 0, "nothing here");
            Worksheet sheet = book.newWorksheet("marks");
            sheet.value(0, 0, "Ward 3");
            sheet.value(2, 1, "ONSET");
            sheet.value(2, 2, "Type");
            sheet.value(3, 1, 12.5);
            sheet.value(4, 1, (23 * 3600 + 61) / 86_400.0);
            sheet.style(4, 1).format("hh:mm:ss").set();
            sheet.value(5, 1, LocalDateTime.parse("2024-05-31T00:00:07"));
            sheet.style(5, 1).format("dd/mm/yyyy hh:mm").set();
        }
        Header header = Header.of("", List.of(new Channel("A1", "", Timeline.continuous(1, 9000))))
                .withStart(Optional.of(LocalDateTime.parse("2024-05-30T23:00:00")));
        assertEquals(
                List.of(12.5, 61.0, 3607.0),
                EventTable.addTo(header, file).annotations().stream()
                        .map(Annotation::onset)
                        .toList());
        Bytes.cut(file, 40);
        assertTrue(assertThrows(InputException.class, () -> EventTable.addTo(header, file))
                .getMessage()
                .contains("damaged"));
    }
}
