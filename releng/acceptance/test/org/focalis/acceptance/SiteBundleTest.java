package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Bundles that the core has never heard of, compiled for Java 17 against its jar alone, in the real registry. */
class SiteBundleTest extends ProductTest {
    @Test
    void droppedInBundlesJoinLocaliseAndBrokenOnesAreNamedAndSkipped() throws Exception {
        SiteJars site = new SiteJars(focalis, "");
        String place = ".focalis/plugins";
        String imports = SiteJars.IMPORTS;
        String largest = SiteJars.LARGEST;
        site.jar(
                place,
                "site.good",
                imports,
                largest
                        + "<analysis id=\"site.lost\" class=\"site.Lost\"/><analysis id=\"hfo.ste\" class=\"site.Largest\"/>");
        site.jar(place, "site.unresolved", "org.absent", largest);
        site.jar(place, "site.future", "org.focalis.core.analysis;version=\"[7.0,8)\"", largest);
        Files.writeString(folder.resolve(place).resolve("notes.jar"), "no jar");
        Product.Answer answer = focalis.briefly("localise", focalis.simulate("p.edf", "duration=4"), "--out", "out");
        assertContains(
                answer.err(),
                "Skipped 'site.lost' of the bundle site.good",
                "already has that id",
                "Skipped the bundle site.unresolved",
                "it needs org.absent, which is not installed",
                "a Focalis API from 7.0.0 below 8.0.0, and this one is 0.",
                "notes.jar: it is damaged or no jar");
        assertEquals(
                8,
                Set.copyOf(focalis.column("out/channels.tsv", "site_largest_largest_rank"))
                        .size());
        assertEquals(
                "1.0.0",
                focalis.json("out/provenance.json").at("/bundles/site.good").asText());
        assertContains(focalis.pdfText("out/report.pdf"), "The site has spoken.", "A site's method.");

        focalis.refuse("already has that id", "plugins", "install", site.jar("new", "site.twin", imports, largest));
        focalis.refuse("not well-formed", "plugins", "install", site.jar("new", "site.garbled", imports, "<analysis"));
        focalis.succeed("plugins", "remove", "site.good");
        focalis.succeed("plugins", "install", "new/site.twin.jar");
        assertEquals(
                List.of("notes.jar", "site.future", "site.twin", "site.unresolved"),
                focalis.succeed("plugins", "list", "--json").json().findValuesAsText("name"));
    }
}
