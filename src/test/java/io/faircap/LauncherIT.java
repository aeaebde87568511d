package io.faircap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.faircap.cli.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher and the distribution, as real processes in folders with a space in their names. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the Unix launcher")
class LauncherIT {
    private static final String STUDY = "dsl-examples/01-first-study.groovy";
    private static final Path THIS_JAVA = Path.of(System.getProperty("java.home"));

    @TempDir
    static Path folder;

    private static Path installed;

    @BeforeAll
    static void unpack() throws IOException {
        File zip = new File("target").listFiles(file -> file.getName().endsWith(".zip"))[0];
        try (ZipFile archive = ZipFile.builder().setFile(zip).get()) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                Path file = folder.resolve("risk tools").resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (!entry.isDirectory()) {
                    Files.copy(archive.getInputStream(entry), file);
                    file.toFile().setExecutable((entry.getUnixMode() & 64) != 0);
                }
            }
        }
        installed = folder.resolve("risk tools").resolve(zip.getName().replace(".zip", ""));
    }

    private static Run start(Path javaHome, Object... command) throws Exception {
        return start(Map.of("JAVA_HOME", javaHome.toString()), command);
    }

    /** On this Java, and with a cache that cannot be written, unless the variables say otherwise. */
    private static Run start(Map<String, String> variables, Object... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().putAll(Map.of("JAVA_HOME", THIS_JAVA.toString(), "XDG_CACHE_HOME", "/dev/null"));
        builder.environment().putAll(variables);
        Process process = builder.start();
        process.getOutputStream().close();
        return new Run(process.waitFor(), Run.read(folder.resolve("out")), Run.read(folder.resolve("err")));
    }

    private static List<File> archives(Path cache) {
        File[] found = cache.resolve("faircap").toFile().listFiles((parent, name) -> name.endsWith(".jsa"));
        return found == null ? List.of() : List.of(found);
    }

    @Test
    @Timeout(300)
    void theFirstResultComesBeforeTheArchiveWhichThenServesInAnyTimeZone() throws Exception {
        Path cache = folder.resolve("cache");
        Path launcher = installed.resolve("faircap");
        // A pipe only ends once every process has let go of it.
        Run first = start(
                Map.of("XDG_CACHE_HOME", cache.toString(), "TZ", "UTC"),
                "sh",
                "-c",
                "\"$0\" run \"$1\" 3>&1 | cat",
                launcher,
                installed.resolve(STUDY));
        assertThat(archives(cache)).isEmpty();
        assertThat(first.out()).isEqualTo(Run.of("run", STUDY).out());
        assertThat(first.err().lines()).singleElement().asString().startsWith("note: Read");

        while (archives(cache).isEmpty()) {
            Thread.sleep(100);
        }
        Map<String, String> elsewhere = Map.of(
                "XDG_CACHE_HOME", cache.toString(), "TZ", "Asia/Tokyo", "FAIRCAP_OPTS", "-Xlog:class+load:file=loaded");
        assertThat(start(elsewhere, launcher, "estimators").succeeded().out()).contains("shapley");
        // Java's own archive lacks this class. Java 17 archives none of faircap's from a folder with a space.
        assertThat(Run.read(folder.resolve("loaded")).lines())
                .anyMatch(line -> line.endsWith("java.beans.Introspector source: shared objects file"));

        start(elsewhere, launcher, "--prepare").succeeded();
        assertThat(archives(cache)).hasSize(1);
        assertThat(start(THIS_JAVA, launcher, "--prepare").err()).contains("no archive for quick starts");
    }

    @ParameterizedTest
    @CsvSource({"Mac OS X, x86_64", "Windows 11, aarch64"})
    void aPlatformWithoutDuckDbIsNamed(String system, String processor) throws Exception {
        Run run = start(
                Map.of("JDK_JAVA_OPTIONS", "'-Dos.name=" + system + "' -Dos.arch=" + processor),
                installed.resolve("faircap"),
                "eval",
                "portfolio { pnl sql: 'select 1 as A' }");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .contains("has none for " + system + " on " + processor)
                .doesNotContain("\tat ");
    }

    @Test
    void aSignalLeavesNoTemporaryFile() throws Exception {
        Path place = Files.createDirectory(folder.resolve("signalled"));
        // It ends itself as soon as the export has its two temporary files.
        String study = """
         portfolio { simulate covariance: [[1, 0], [0, 1]], days: 200_000 }
         backtest using: 'ewma', show: 'none'
         Thread.startDaemon {
             while (!new File('signalled').list().any { it.endsWith('.tmp') }) sleep 1
             ['kill', '-TERM', "${ProcessHandle.current().pid()}"].execute()
         }
         export 'signalled/capital.parquet', table: 'capital'""";

        assertThat(start(
                                Map.of("FAIRCAP_OPTS", "-Djava.io.tmpdir=" + place),
                                installed.resolve("faircap"),
                                "eval",
                                study)
                        .status())
                .isEqualTo(143);
        assertThat(place).isEmptyDirectory();
    }

    @Test
    void aMissingTemporaryFolderIsNamed() throws Exception {
        Run run = start(
                Map.of("FAIRCAP_OPTS", "-Djava.io.tmpdir=absent"),
                installed.resolve("faircap"),
                "eval",
                "portfolio { pnl sql: 'select 1 as A' }");

        assertThat(run.err())
                .contains("That failed in absent: there is no such folder")
                .doesNotContain("glibc", "\tat ");
    }

    @Test
    void oneThreadStartsNoWorker() throws Exception {
        Run.write(folder.resolve("one.yaml"), "threads: 1\n");
        Run.write(
                folder.resolve("long.csv"),
                "A,B\n"
                        + IntStream.range(0, 200_000)
                                .mapToObj(row -> row * 7 % 101 - 50.5 + "," + (row * 11 % 103 - 51.5) + "\n")
                                .collect(Collectors.joining()));
        String study =
                "portfolio 'long.csv'; allocate using: 'gaussian-fair', show: 'none'; println Thread.allStackTraces.keySet()*.name";

        assertThat(start(Map.of(), installed.resolve("faircap"), "eval", study, "--config", "one.yaml")
                        .succeeded()
                        .out())
                .contains("main")
                .doesNotContain("faircap-worker");
    }

    @Test
    void bothLaunchersGiveJavaTheSameMemory() {
        Pattern memory = Pattern.compile("-Xmn\\w+|-XX:(\\+Use\\w+GC|\\w*(RAM|Size)\\w*=\\w+)");
        Function<String, List<String>> settings = launcher -> memory.matcher(Run.read(installed.resolve(launcher)))
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(settings.apply("faircap.cmd")).isNotEmpty().hasSameElementsAs(settings.apply("faircap"));
        assertThat(installed.resolve("faircap.cmd")).content().contains("\r\n");
    }

    @Test
    void jrunscriptRunsAStudy() throws Exception {
        Path jrunscript = THIS_JAVA.resolve("bin/jrunscript");
        assumeTrue(Files.exists(jrunscript), "this JDK has no jrunscript");
        Run run = start(
                        THIS_JAVA,
                        jrunscript,
                        "-cp",
                        installed.resolve("lib").resolve(installed.getFileName() + ".jar"),
                        "-l",
                        "faircap",
                        "-f",
                        installed.resolve(STUDY))
                .succeeded();
        assertThat(run.out()).contains("Backtest of nonparametric", "4,081,237");
    }

    @Test
    void namesAMissingOrTooOldJava() throws Exception {
        assertThat(start(folder.resolve("none"), installed.resolve("faircap")).err())
                .contains("has no bin/java");
        Run.write(folder.resolve("old/bin/java"), "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n")
                .toFile()
                .setExecutable(true);
        Run run = start(folder.resolve("old"), installed.resolve("faircap"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Java 11.0.2, which is too old");
    }

    @Test
    void aCloneBuildsItselfThroughALinkAndAgainOnlyWhenItsSourcesChange() throws Exception {
        Path clone = Files.createDirectories(folder.resolve("a clone/src")).getParent();
        Path here = Path.of("").toAbsolutePath();
        start(
                        THIS_JAVA,
                        "cp",
                        "-R",
                        here.resolve("faircap"),
                        here.resolve("pom.xml"),
                        here.resolve(".mvn"),
                        here.resolve("dsl-examples"),
                        clone)
                .succeeded();
        start(THIS_JAVA, "cp", "-R", here.resolve("src/main"), clone.resolve("src"))
                .succeeded();
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a clone/faircap"));

        Run first = start(THIS_JAVA, link, "run", clone.resolve(STUDY), "--format", "json");
        assertThat(first.json().get("results")).hasSize(2);
        assertThat(first.err()).startsWith("faircap: building");
        assertThat(start(THIS_JAVA, link, "--version").succeeded().err()).isEmpty();

        Files.setLastModifiedTime(Run.write(clone.resolve("pom.xml"), "broken"), FileTime.from(Instant.now()));
        Run broken = start(THIS_JAVA, link, "--version");
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.err()).contains("faircap: building", "the build failed");
    }
}
