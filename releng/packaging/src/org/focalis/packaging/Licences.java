package org.focalis.packaging;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Gathers the libraries' licences: an index and the standard texts from the bill of materials, and each jar's own notices. */
public final class Licences {
    private static final Pattern NOTICE = Pattern.compile(
            "(?i)(about\\.html|about_files/.+|(META-INF/)?[\\w.-]*(licen[cs]e|notice|copying)[\\w.-]*)");

    private Licences() {}

    /** Takes the bill of materials, the folder of the jars, and the folder to fill. */
    public static void main(String[] arguments) throws IOException {
        Path out = Files.createDirectories(Path.of(arguments[2]));
        List<String> index = new ArrayList<>(List.of("library\tversion\tlicence"));
        for (JsonNode library :
                new ObjectMapper().readTree(Path.of(arguments[0]).toFile()).path("components")) {
            List<String> names = new ArrayList<>();
            for (JsonNode entry : library.path("licenses")) {
                JsonNode licence = entry.path("license");
                names.add(licence.path("id")
                        .asText((licence.path("name")
                                                .asText(entry.path("expression").asText()) + " "
                                        + licence.path("url").asText())
                                .strip()));
                if (licence.has("id") && licence.has("text")) {
                    Files.write(
                            out.resolve(licence.get("id").asText() + ".txt"),
                            Base64.getDecoder()
                                    .decode(licence.at("/text/content").asText()));
                }
            }
            index.add(String.join(
                    "\t",
                    library.path("group").asText() + ":" + library.path("name").asText(),
                    library.path("version").asText(),
                    names.isEmpty() ? "not stated in its POM; see its notices" : String.join("; ", names)));
        }
        Files.write(out.resolve("libraries.tsv"), index);
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(arguments[1]), "*.jar")) {
            for (Path file : jars) {
                copyNotices(
                        file,
                        out.resolve("notices")
                                .resolve(String.valueOf(file.getFileName()).replaceFirst("\\.jar$", "")));
            }
        }
    }

    private static void copyNotices(Path file, Path folder) throws IOException {
        try (ZipFile jar = new ZipFile(file.toFile())) {
            for (ZipEntry entry : jar.stream()
                    .filter(any ->
                            !any.isDirectory() && NOTICE.matcher(any.getName()).matches())
                    .toList()) {
                Files.copy(
                        jar.getInputStream(entry),
                        Files.createDirectories(folder).resolve(entry.getName().replace('/', '-')));
            }
        }
    }
}
