package org.rhythmj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.rhythmj.fiji.VirtualDisplay;

/** The script {@code rhythmj}, with the flags that it adds, called through a link from another folder. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a Bash script")
class LauncherIT {
    private static final List<String> BUILT = List.of("rhythmj-app.jar", "rhythmj-app.jsa", "class-list.log");
    private static final String SIMULATE = "run(\"RhythmJ Simulate Network\", \"config=white1998/pair out=pair\");\n";

    @TempDir
    Path folder;

    private Path checkout;
    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void checkOut() throws IOException {
        checkout = folder.resolve("mein Klon für später");
        Path target = Files.createDirectories(checkout.resolve("target"));
        for (String built : BUILT) {
            Files.createSymbolicLink(target.resolve(built), Launch.APP_JAR.resolveSibling(built));
        }
        Path script = Files.copy(Path.of("rhythmj"), checkout.resolve("rhythmj"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(folder.resolve("link"), folder.relativize(script));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("LC_ALL", "C");
    }

    /** JUnit warns of links that lead out of its folder. */
    @AfterEach
    void unlink() throws IOException {
        for (String built : BUILT) {
            Files.deleteIfExists(checkout.resolve("target").resolve(built));
        }
    }

    private Terminal launch(Object... arguments) throws Exception {
        return Launch.start(folder, environment, folder.resolve("link"), List.of(arguments))
                .await();
    }

    @Test
    void aRunTakesItsClassesFromTheArchive() throws Exception {
        assumeTrue(Files.exists(checkout.resolve("target/rhythmj-app.jsa")), "this JDK made no class archive");
        environment.put("RHYTHMJ_JAVA_OPTS", "-Xmx256m -Xlog:class+load:file=loaded.log");
        launch("run", "white1998/pair", "--out", "für mich").succeeded();
        assertThat(folder.resolve("für mich/raster.png")).isNotEmptyFile();
        assertThat(Files.readAllLines(folder.resolve("loaded.log")))
                .anyMatch(line -> line.contains("org.rhythmj.Simulation source: shared objects file"))
                .anyMatch(line -> line.contains("picocli.CommandLine source: shared objects file"));
    }

    @Test
    void aCopiedJarStillHasTheArchiveOfItsJdk() throws Exception {
        assumeTrue(
                Files.exists(Path.of(System.getProperty("java.home"), "lib/server/classes.jsa")),
                "this JDK has no class archive");
        Files.copy(
                Launch.APP_JAR,
                checkout.resolve("target/rhythmj-app.jar"),
                StandardCopyOption.REPLACE_EXISTING,
                StandardCopyOption.COPY_ATTRIBUTES);
        environment.put("RHYTHMJ_JAVA_OPTS", "-Xlog:class+load:file=loaded.log");
        launch("--version").succeeded();
        assertThat(Files.readAllLines(folder.resolve("loaded.log")))
                .anyMatch(line -> line.contains("java.lang.Object source: shared objects file"));
    }

    @Test
    void aMacroRuns() throws Exception {
        Files.writeString(folder.resolve("job.ijm"), SIMULATE);
        launch("--debug", "macro", "job.ijm").succeeded();
        assertThat(folder.resolve("pair/spikes.csv")).isNotEmptyFile();
    }

    @Test
    void aScriptRuns() throws Exception {
        Files.writeString(folder.resolve("job.py"), "from ij import IJ\nprint(IJ.d2s(1 / 3.0, 2))\n");
        assertThat(launch("script", "job.py").succeeded().out()).contains("0.33");
    }

    @Test
    void theWindowsOpen() throws Exception {
        Files.writeString(
                folder.resolve("job.ijm"), SIMULATE + "close(\"*\");\nrun(\"Clear Results\");\nrun(\"Quit\");\n");
        try (VirtualDisplay display = new VirtualDisplay()) {
            environment.put("DISPLAY", display.name());
            launch("gui", "job.ijm").succeeded();
        }
        assertThat(folder.resolve("pair/spikes.csv")).isNotEmptyFile();
    }

    @Test
    void aBuildThatFailedIsReportedAndTriedAgain() throws Exception {
        Path maven = Files.createDirectory(folder.resolve("bin")).resolve("mvn");
        Files.writeString(maven, "#!/bin/sh\necho '[ERROR] no such plugin'\nexit 1\n");
        Files.setPosixFilePermissions(maven, PosixFilePermissions.fromString("rwx------"));
        environment.put("PATH", maven.getParent() + File.pathSeparator + System.getenv("PATH"));
        Path jar = checkout.resolve("target/rhythmj-app.jar");
        Files.delete(jar);
        Terminal first = launch("--version");
        first.failed(1, "the build failed", "build.log");
        assertThat(first.err()).contains("no such plugin");

        Files.writeString(jar, "half a jar");
        launch("--version").failed(1, "the build failed");
    }
}
