package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.focalis.probe.Desktop;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a unit installs it, and the guide for a site's programmer, step by step. */
class PackageTest extends WindowTest {
    @TempDir
    static Path installed;

    private static Path home() {
        return installed.resolve("Program Files/focalis");
    }

    private static void shell(Path where, String line) throws Exception {
        ProcessBuilder command = new ProcessBuilder("bash", "-ec", line).directory(where.toFile());
        command.environment().put("CHECKOUT", SharedData.checkout().toString());
        command.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        // The machine's own Java, as a site has it, and not the build's.
        command.environment()
                .keySet()
                .removeIf(name -> name.equals("JAVA_HOME") && Files.exists(Path.of("/usr/bin/javac")));
        Product.Answer answer = Product.finish(command);
        assertEquals(0, answer.code(), answer.out() + answer.err());
    }

    @BeforeAll
    static void install() throws Exception {
        shell(
                installed,
                "\"$CHECKOUT/releng/package\" --out . linux; mkdir 'Program Files'; tar -C 'Program Files' -xf *.tar.gz; chmod -R a-w,a+rX 'Program Files'; chmod 755 .");
    }

    /** Root may write anywhere, so its tests run as nobody. */
    private ProcessBuilder asOrdinaryUser(Object... arguments) {
        ProcessBuilder command = new Product(home(), folder).command(arguments);
        command.environment().put("HOME", folder.toString());
        command.environment().keySet().removeAll(Set.of("XDG_CACHE_HOME", "FOCALIS_JAVA_OPTIONS"));
        return System.getProperty("user.name").equals("root")
                ? command.command(Stream.concat(
                                Stream.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"),
                                command.command().stream())
                        .toList())
                : command;
    }

    @Test
    void anOrdinaryUserRunsTwoCommandsAtOnceFromAReadOnlyInstallation() throws Exception {
        Files.copy(SharedData.file("hfo/burnos2014/example.csv"), folder.resolve("real.csv"));
        shell(folder, "chmod -R a+rwX .");
        Future<Product.Answer> demo = ForkJoinPool.commonPool().submit(() -> Product.finish(asOrdinaryUser("demo")));
        Product.Answer real =
                Product.finish(asOrdinaryUser("run", "hfo.stockwell", "real.csv", "--rate", 2000, "--out", "real"));
        assertEquals(
                List.of(0, 0),
                List.of(real.code(), demo.get().code()),
                real.err() + demo.get().err());
        assertFalse(
                (real.err() + demo.get().err()).contains("Exception"),
                real.err() + demo.get().err());
        assertEquals(7, focalis.table("real/events.tsv").size());
        Demo.ranksTheZoneFirstAndKeepsSpikesOut(focalis, demo.get().out());
        assertTrue(Files.isDirectory(folder.resolve(".cache/focalis")));
        assertContains(
                Files.readString(home().resolve("licences/libraries.tsv")), "org.apache.pdfbox:pdfbox\t", "Apache-2.0");
        assertContains(Files.readString(home().resolve("licences/Apache-2.0.txt")), "Apache License");
        assertEquals(
                "CycloneDX",
                focalis.json(home().resolve("bom.json").toString())
                        .get("bomFormat")
                        .asText());
        assertTrue(Files.exists(home().resolve("kit/javadoc/org/focalis/core/analysis/Analysis.html")));
    }

    @Test
    void theGuideLeadsFromNothingToADetectorInLocaliseAndTheDesktop() throws Exception {
        Product product = new Product(home(), folder);
        product.succeed("plugins", "new", "mine");
        shell(
                folder,
                "cp -R --no-preserve=mode '" + home()
                        + "/kit/examples/others' .; cd mine; mvn -B -q package; cd ../others; mvn -B -q package '-Dfocalis.home="
                        + home() + "'");
        assertContains(
                product.succeed("plugins", "install", "mine/target/site.detector-1.0.0.jar")
                        .out(),
                "site.detector 1.0.0 with site.bursts");
        Path patient = focalis.simulate("p.edf", "duration=10", "hfo_rate=60");
        Desktop desktop = start(product, patient);
        desktop.click("ToolItem", "Run");
        desktop.active("Run an analysis");
        desktop.select("Analysis", "site.bursts");
        desktop.fill("factor", "1.5");
        desktop.click("Button", "^Run$");
        desktop.see("StyledText", "Bursts found: [1-9]");
        desktop.see("Canvas", "Bursts by channel");
        desktop.click("CTabItem", "^Tables");
        desktop.click("TableItem", "^A2-A3");
        desktop.see("Canvas", "selected: A2-A3 at");
        desktop.press("ctrl+shift+b");
        desktop.active("Site bundles");
        desktop.click("Button", "^Install");
        desktop.giveFile("Install a bundle", folder.resolve("others/target/site.others-1.0.0.jar"));
        desktop.see("Label", "^Installed site.others");
        desktop.process.destroyForcibly().waitFor();

        Files.writeString(folder.resolve("stages.txt"), "LETTERS:3");
        product.briefly(
                "localise",
                patient,
                "--hypnogram",
                "stages.txt",
                "--montage",
                "site.inverted",
                "--channels",
                "A?",
                "--out",
                "out");
        assertContains(product.pdfText("out/report.pdf"), "Bursts by channel");
        assertContains(Files.readString(folder.resolve("out/report.txt")), "not a certified medical device");
        assertEquals("N3", product.column("out/site.bursts/events.tsv", "stage").getFirst());
        assertContains(
                product.succeed("record", "site.tone:25", "--seconds", 0.5, "--out", "tone.edf")
                        .out(),
                "0.5 s of 1 channel at 1000 Hz");
    }
}
