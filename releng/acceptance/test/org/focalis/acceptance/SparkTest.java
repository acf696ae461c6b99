package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SparkTest extends ProductTest {
    /** The first unit on a worker tells its process, and then waits to be killed. */
    private static final String HOLD = """
            try {
                java.nio.file.Files.writeString(java.nio.file.Path.of(System.getenv("HOLD")), ProcessHandle.current().pid() + "\\n", java.nio.file.StandardOpenOption.CREATE_NEW);
                Thread.sleep(300_000);
            } catch (Exception notTheFirst) { System.out.print("A site prints."); }
            """;

    private Map<Path, String> tables(String result) throws IOException {
        Map<Path, String> tables = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve(result))) {
            for (Path file : files.filter(one -> one.toString().matches(".*(tsv|result.json|finding.json)"))
                    .toList()) {
                tables.put(folder.resolve(result).relativize(file), Files.readString(file));
            }
        }
        return tables;
    }

    @Test
    void aBatchWithASitesBundleGivesTheLocalTablesThoughAWorkerIsKilled() throws Exception {
        new SiteJars(focalis, HOLD).jar(".focalis/plugins", "site.good", SiteJars.IMPORTS, SiteJars.LARGEST);
        focalis.simulate("p.edf", "duration=15", "hfo_rate=60");
        List<String> options =
                List.of("--channels=A1-A2,A2-A3,A'1-A'2,A'2-A'3", "--set=hfo.stockwell.epoch=5", "--no-report");
        focalis.succeed(Stream.concat(Stream.of("localise", "p.edf", "--out=here"), options.stream())
                .toArray());
        Files.writeString(folder.resolve("patients.csv"), "patient,recording\nlost,absent.edf\np,p.edf\n");
        Path held = folder.resolve("held");

        try (SparkCluster cluster = new SparkCluster(focalis, Map.of("HOLD", held.toString()))) {
            ProcessBuilder batch = focalis.command(Stream.concat(
                            Stream.of("batch", "patients.csv", "--out=there", "--engine=" + cluster.address),
                            options.stream())
                    .toArray());
            batch.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
            Future<Product.Answer> answer = ForkJoinPool.commonPool().submit(() -> Product.finish(batch));
            while (!Files.exists(held) || !Files.readString(held).endsWith("\n")) {
                assertTrue(!answer.isDone(), answer.isDone() ? answer.get().toString() : "");
                Thread.sleep(20);
            }
            long busy = Long.parseLong(Files.readString(held).strip());
            SparkCluster.kill(cluster.workers.stream()
                    .filter(worker -> worker.descendants().anyMatch(child -> child.pid() == busy))
                    .findAny()
                    .orElseThrow());
            assertEquals(2, answer.get().code(), answer.get().err());
        }
        assertEquals(List.of("failed", "finished"), focalis.column("there/batch.tsv", "status"));
        assertEquals(4, focalis.table("there/p/site.largest/channels.tsv").size());
        assertTrue(focalis.table("there/p/hfo.stockwell/events.tsv").size() > 5);
        assertEquals(tables("here"), tables("there/p"));
        assertEquals(
                focalis.json("here/provenance.json").get("warnings"),
                focalis.json("there/p/provenance.json").get("warnings"));
    }

    @Test
    void aWorkerWithoutFocalisEndsTheRunAndLeavesNoLineOut() throws Exception {
        Path file = focalis.simulate("p.edf", "duration=4");
        focalis.refuse("is no engine", "localise", file, "--out=out", "--engine=yarn");
        ProcessBuilder command =
                Product.brief(focalis.command("localise", file, "--out=out", "--artefacts=keep", "--engine=local[2]"));
        command.environment().put("FOCALIS_HOME", folder.toString());
        Product.Answer answer = Product.finish(command);
        assertEquals(2, answer.code(), answer.err());
        assertContains(answer.err(), "cannot go on: a worker has no", "goes on from the finished units");
        assertTrue(Files.exists(folder.resolve("out/unfinished/journal/run.json")));
    }
}
