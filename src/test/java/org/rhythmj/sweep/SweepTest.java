package org.rhythmj.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhythmj.RhythmJ;
import org.rhythmj.SimulationReport;
import org.rhythmj.Sweep;
import org.rhythmj.Terminal;
import org.rhythmj.data.Progress;
import org.rhythmj.error.CancelledException;
import org.rhythmj.text.Numbers;

/** Every way to the end of a sweep gives the same measures.csv. */
class SweepTest {
    @TempDir
    static Path shared;

    private static Path reference;

    @TempDir
    Path folder;

    @BeforeAll
    static void runUndisturbed() {
        reference = Sweeps.reference(shared, Sweeps.GRID);
    }

    private Terminal sweep(Path out, Object... flags) {
        return Terminal.run("sweep", shared.resolve("net.yaml"), Sweeps.GRID, "--out", out, List.of(flags));
    }

    private void assertSameResult() {
        assertThat(folder.resolve("measures.csv")).hasSameBinaryContentAs(reference);
    }

    @Test
    void theTableIsTidyAndEachRunHasItsOwnSeed() throws IOException {
        List<String> lines = Files.readAllLines(reference);
        assertThat(lines)
                .hasSize(1 + 30 * 2)
                .startsWith("drive,gain,repeat,seed,population,window,measure,value,unit,note");
        assertThat(lines.stream().skip(1).map(line -> line.split(",")[3]).distinct())
                .hasSize(30);
        assertThat(lines.stream()
                        .filter(line -> line.contains("median_isi"))
                        .map(line -> line.split(",")[7])
                        .distinct())
                .hasSize(30);
        assertThat(reference.getParent().toFile().list())
                .contains("heatmaps.tif", "config.yaml", "run.json", "p-all-rate.png");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 8})
    void threadsChangeNothing(int threads) {
        sweep(folder, "--threads", threads).succeeded();
        assertSameResult();
        assertThat(folder.resolve("heatmaps.tif")).hasSameBinaryContentAs(reference.resolveSibling("heatmaps.tif"));
    }

    @Test
    void anyRowRunsAloneToTheSameValue() throws IOException {
        for (String line : Files.readAllLines(reference).subList(1, 61)) {
            String[] row = line.split(",");
            SimulationReport alone = RhythmJ.simulation(
                            shared.resolve("net.yaml").toString())
                    .set("drive", row[0])
                    .set("gain", row[1])
                    .set("seed", row[3])
                    .run();
            assertThat(Numbers.exact(alone.value("p", "all", row[6]).number())).isEqualTo(row[7]);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.005, 0.31, 0.77, 0.999})
    void aJournalTornAnywhereResumes(double share) throws IOException {
        sweep(folder, "--shard", "1/1").succeeded();
        byte[] journal = Files.readAllBytes(folder.resolve(Journal.FILE));
        Files.write(folder.resolve(Journal.FILE), Arrays.copyOf(journal, (int) (share * journal.length)));
        sweep(folder).succeeded();
        assertSameResult();
        assertThat(Files.readAllLines(folder.resolve(Journal.FILE)))
                .as("no run is done twice")
                .hasSize(31);
    }

    /** Without its line break alone, the last line is still whole. */
    @ParameterizedTest
    @CsvSource({"'', 0", "'\r', 0", "'', 1", "'', 8", "'', 9"})
    void aJournalTornAtTheEndOfALineHasEveryRunAfterResuming(String ending, int lostCharacters) throws IOException {
        sweep(folder, "--shard", "1/1").succeeded();
        Path journal = folder.resolve(Journal.FILE);
        String kept = String.join("\n", Files.readAllLines(journal).subList(0, 11));
        Files.writeString(journal, kept.substring(0, kept.length() - lostCharacters) + ending);
        assertThat(sweep(folder).succeeded().err())
                .contains((lostCharacters == 0 ? 10 : 9) + " of 30 runs are already in the journal");
        assertThat(Files.readAllLines(journal)).hasSize(31);
        assertThat(sweep(folder).succeeded().err()).contains("30 of 30 runs are already in the journal");
        assertSameResult();
    }

    @Test
    void aDamagedValueIsComputedAgain() throws IOException {
        sweep(folder, "--shard", "1/1").succeeded();
        Path journal = folder.resolve(Journal.FILE);
        Files.writeString(journal, Files.readString(journal).replaceFirst("\t\t(\\d)", "\t\t9$1"));
        assertThat(sweep(folder).succeeded().err()).contains("29 of 30 runs are already in the journal");
        assertSameResult();
    }

    @Test
    void aCancelledSweepKeepsItsRunsAndLooksUnfinished() {
        AtomicBoolean halfway = new AtomicBoolean();
        Sweep sweep = RhythmJ.sweep(shared.resolve("net.yaml").toString())
                .set("n", 600)
                .axis("drive=0.1:0.5:8")
                .threads(1)
                .saveTo(folder.toString());
        Progress stopper = new Progress() {
            @Override
            public void update(double fraction) {
                halfway.set(fraction >= 0.5);
            }

            @Override
            public boolean isCancelled() {
                return halfway.get();
            }
        };
        assertThatThrownBy(sweep.progress(stopper)::run).isInstanceOf(CancelledException.class);
        assertThat(folder.resolve("measures.csv")).doesNotExist();
        assertThat(folder.resolve("run.json")).content().contains("unfinished");
        assertThat(sweep.progress(Progress.NONE).run().notes()).contains("4 of 8 runs are already in the journal");
    }

    @Test
    void shardsInOneFolderMergeOnceAllHaveRun() {
        sweep(folder, "--shard", "3/3").succeeded();
        sweep(folder, "--shard", "1/3").succeeded();
        Terminal.run("merge", folder).failed(1, "10 of 30 runs are missing");
        assertThat(folder.resolve("measures.csv")).doesNotExist();
        sweep(folder, "--shard", "2/3").succeeded();
        Terminal.run("merge", folder).succeeded();
        assertSameResult();
    }

    @Test
    void shardsFromSeveralFoldersMergeButNotWithAnotherSweep(@TempDir Path other, @TempDir Path foreign) {
        sweep(folder, "--shard", "1/2").succeeded();
        sweep(other, "--shard", "0/2").succeeded();
        sweep(foreign, "--shard", "2/2", "--seed", 5).succeeded();
        Terminal.run("merge", folder, foreign).failed(2, "does not hold the same sweep");
        Terminal.run("merge", folder, other).succeeded();
        assertSameResult();
    }

    @Test
    void theWrittenConfigRepeatsTheSweep() {
        Terminal.run("sweep", reference.resolveSibling("config.yaml"), "--out", folder)
                .succeeded();
        assertSameResult();
    }

    @Test
    void theFolderOfAnotherSweepIsRefusedAndWithOverwriteNoneOfItsRunsIsUsed() {
        sweep(folder, "--seed", 5).succeeded();
        sweep(folder).failed(2, "different run", "--overwrite");
        sweep(folder, "--overwrite").succeeded();
        assertSameResult();
    }

    @Test
    void pointsThatDivergeOrCannotRunAreNaNWithTheirReasonAndTheRestGoOn() throws IOException {
        Terminal terminal = Terminal.run(
                        "sweep",
                        shared.resolve("net.yaml"),
                        "--set",
                        "sigma=0",
                        "--axis",
                        "growth=0,1",
                        "--out",
                        folder)
                .succeeded();
        assertThat(terminal.err()).contains("1 of 2 runs failed");
        List<String> lines = Files.readAllLines(folder.resolve("measures.csv"));
        assertThat(lines.get(1)).matches("0,.*,rate,(195|200),Hz,");
        assertThat(lines.get(3)).contains(",rate,NaN,Hz,", "diverged in population p, cell 0: w");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--axis drvie=1,2|did you mean \"drive\"?",
                "--axis drive=1:2:0|is empty",
                "--axis drive=1:1:5|is empty",
                "--axis drive=|is empty",
                "--axis drive=0:1:5:log|cannot include 0",
                "--axis drive=1:2|FROM:TO:COUNT",
                "--axis drive=1,1|comes twice",
                "--axis sigma=-1,1|at least 0",
                "--axis n=0,1|size must be",
                "--axis sign=plus,nil|choose from plus, minus",
                "--axis seed=1,2|ask for repeats",
                "--axis drive=1,2;gain=1,2,3|moves with drive",
                "--axis drive=1,2 --axis drive=3,4|swept twice",
                "--axis drive=1,2 --set drive=3|both set and swept",
                "--axis drive=1,2 --repeats 0|repeats must be 1 or more",
                "--axis drive=1,2 --shard 3/2|no shard 3/2",
                "--axis drive=1,2 --partition short|go with --slurm",
                "--axis drive=1,2 --contours rate:rat=1|did you mean \"rate\"",
                "--threads 1|needs an axis",
            })
    void aBadGridIsRefusedBeforeAnyWork(String flags, String message) {
        Terminal.run("sweep", shared.resolve("net.yaml"), List.of(flags.split(" ")), "--out", folder.resolve("out"))
                .failed(2, message);
        assertThat(folder).isEmptyDirectory();
    }
}
