package roughy.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roughy.results.manifest.Manifest;
import roughy.results.tables.CsvFile;
import roughy.results.tables.CsvRow;
import roughy.runs.terminal.Columns;

/** The commands that work on an assessment, from their arguments to their files, on a made-up stock. */
class AssessmentCommandsTest {
    private static final String ASSESSMENT = """
            format_version: 1
            first_year: 1991
            plus_age: 20
            b0: {value: 12000, prior: uniform_log}
            m: 0.1
            growth: {linf: 45, k: 0.12, t0: -0.5, weight_a: 0.00003, weight_b: 3}
            ogives: {maturity: {a50: 6, ato95: 3}}
            features: ["=north", south]
            shares: {"=north": 0.4, south: 0.6}
            catches: catch.csv
            indices: {acoustic: {file: acoustic.csv, feature: stock, q: 1}}
            compositions: {ages: {file: ages.csv, feature: stock, effective_n: 100}}
            variants:
              low: {m: 0.06}
              fixed: {b0: 9000, compositions: {ages: null}}
            """;
    private static final String QUICK = " --chains 2 --warmup 60 --draws 50";

    @TempDir
    Path folder = Path.of("");

    private String printed = "";
    private String complaints = "";

    @BeforeEach
    void writeStock() throws IOException {
        Files.writeString(folder.resolve("assessment.yaml"), ASSESSMENT);
        Files.writeString(
                folder.resolve("catch.csv"),
                IntStream.rangeClosed(1991, 2000)
                        .mapToObj(year -> year + ",200,300\n")
                        .collect(Collectors.joining("", "year,=north,south\n", "")));
        Files.writeString(
                folder.resolve("acoustic.csv"), "year,value,cv\n1994,8600,0.2\n1997,7000,0.2\n2000,6900,0.2\n");
        Files.writeString(folder.resolve("ages.csv"), "year,8,9,10\n1995,11,9,80\n1997,17,12,71\n1999,12,13,75\n");
    }

    /** An @ stands for the test's folder. */
    private int roughy(String line, String... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(
                        Arrays.stream(line.split(" ")).map(word -> word.replace("@", folder + "/")),
                        Arrays.stream(more))
                .toArray(String[]::new);
        int status = Roughy.run(arguments, new PrintWriter(out), new PrintWriter(err));
        printed = out.toString();
        complaints = err.toString();
        return status;
    }

    private void done(String command, String flags, String... more) {
        assertEquals(0, roughy(command + " @assessment.yaml " + flags, more), () -> complaints);
    }

    private void refused(String command, String flags, String cause) {
        assertEquals(2, roughy(command + " @assessment.yaml " + flags), () -> printed + complaints);
        assertTrue(complaints.contains(cause), complaints);
    }

    /** The rows in which each of some columns has the text that follows it. */
    private List<CsvRow> rows(String file, String... where) {
        List<CsvRow> rows = new ArrayList<>();
        CsvFile.read(folder.resolve(file), rows::add);
        rows.removeIf(row -> IntStream.range(0, where.length / 2)
                .anyMatch(i -> !row.text(where[2 * i]).equals(where[2 * i + 1])));
        return rows;
    }

    private double number(String file, String column, String... where) {
        List<CsvRow> rows = rows(file, where);
        assertEquals(1, rows.size(), file + Arrays.toString(where));
        return rows.get(0).number(column);
    }

    @Test
    void fitWritesTablesThatAgreeWithEachOther() throws IOException {
        done("fit", "--out @fit");
        double b0 = number("fit/estimates.csv", "estimate", "quantity", "b0");
        assertTrue(printed.contains(Columns.whole(b0)), printed);
        assertEquals(
                number("fit/estimates.csv", "upper", "quantity", "status[=north]"),
                number("fit/series.csv", "upper", "quantity", "status", "scope", "=north", "year", "2000"),
                1e-9);
        assertEquals(
                number("fit/series.csv", "estimate", "quantity", "biomass", "scope", "stock", "year", "1997"),
                number("fit/fits.csv", "expected", "series", "acoustic", "year", "1997"),
                1e-6);
        assertEquals(
                2 * number("fit/objective.csv", "value", "component", "total"),
                rows("fit/objective.csv").stream()
                        .mapToDouble(row -> row.number("value"))
                        .sum(),
                1e-9);
        assertEquals(0.95, number("fit/ogives.csv", "estimate", "x", "9"), 1e-12);
        assertTrue(Files.readString(folder.resolve("fit/series.csv")).contains(",'=north,"));
        assertTrue(Manifest.readComplete(folder.resolve("fit")).settingsAsJson().contains("\"converged\":true"));
        assertTrue(Files.exists(folder.resolve("fit/report.html")));
        refused("fit", "--out @fit", "--overwrite");
        done("fit", "--out @fit --overwrite --evaluate --last-year 1998 --variant low");
        assertEquals(12000, number("fit/estimates.csv", "estimate", "quantity", "b0"));
        assertEquals(0.06, number("fit/estimates.csv", "estimate", "quantity", "m"));
        assertEquals(2, rows("fit/fits.csv", "series", "acoustic").size());
        done("fit", "--out @fixed --variant fixed");
        assertEquals(9000, number("fixed/estimates.csv", "estimate", "quantity", "b0"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "reference-points --runs 0 | --targets 0.35,0.48 --overrun 0.05 | --targets 35%,48% --overrun 5% | reference_points.csv",
                "project --replicates 5 | --rate 0.03 --above 0.7:current --sigma 0.5 | --rate 3% --above 70%:current --sigma 50% | decisions.csv"
            })
    void aFlagTakesAPercentageAsAKeyDoes(String command, String fractions, String percentages, String table)
            throws IOException {
        done(command, "--from stated_values --out @fractions " + fractions);
        done(command, "--from stated_values --out @percentages " + percentages);
        assertEquals(
                Files.readString(folder.resolve("fractions").resolve(table)),
                Files.readString(folder.resolve("percentages").resolve(table)));
    }

    @Test
    void limitsThatTheDataDoNotSetAreUnbounded() throws IOException {
        done("fit", "--out @sound");
        assertFalse((printed + complaints).contains("unbounded"), printed + complaints);

        Files.writeString(
                folder.resolve("assessment.yaml"),
                ASSESSMENT
                        .replaceFirst("compositions: .*", "")
                        .replaceFirst("(?s)variants:.*", "")
                        .replace("q: 1}", "q: {prior: {type: lognormal, mean: 1, cv: 500%}}}")
                        .replace("uniform_log}", "uniform_log, lower: 1, upper: 1e12}"));
        Files.writeString(folder.resolve("acoustic.csv"), "year,value,cv\n2000,900000,500%\n");
        done("fit", "--out @vague");
        assertTrue(printed.lines().anyMatch(line -> line.matches("b0 .* unbounded")), printed);
        assertTrue(
                Files.readString(folder.resolve("vague/manifest.json")).contains("The limits of b0, biomass"),
                complaints);
        assertTrue(number("vague/estimates.csv", "upper", "quantity", "b0")
                > 100 * number("vague/estimates.csv", "estimate", "quantity", "b0"));
        assertTrue(number("vague/estimates.csv", "upper", "quantity", "status") < 2);
    }

    @Test
    void sampleDependsOnTheSeedAloneAndCanBeReused() throws IOException {
        done("sample", "--out @one --threads 1" + QUICK);
        assertTrue(complaints.contains("warning: The posterior sample is small"), complaints);
        done("sample", "--out @two --threads 2" + QUICK);
        for (String file : List.of("draws.csv", "estimates.csv", "series.csv", "fits.csv")) {
            assertEquals(-1, Files.mismatch(folder.resolve("one/" + file), folder.resolve("two/" + file)), file);
        }
        double[] status = rows("one/draws.csv").stream()
                .mapToDouble(row -> row.number("status"))
                .toArray();
        assertEquals(100, status.length);
        assertEquals(
                StatUtils.percentile(status, 50), number("one/estimates.csv", "estimate", "quantity", "status"), 1e-12);
        done("advise", "--out @fresh --rule nz" + QUICK);
        done("advise", "--out @reused --rule nz --posterior @one");
        assertTrue(complaints.contains("The posterior sample is small"), complaints);
        assertEquals(-1, Files.mismatch(folder.resolve("fresh/advice.csv"), folder.resolve("reused/advice.csv")));
        refused("advise", "--out @one --overwrite --rule nz --posterior @one", "another folder");
        refused("advise", "--out @other --rule nz --posterior @one --variant low", "another variant");
        Files.writeString(folder.resolve("acoustic.csv"), "1999,5000,0.2\n", StandardOpenOption.APPEND);
        refused("advise", "--out @other --rule nz --posterior @one", "files have changed");
    }

    @Test
    void diagnosticsGatherInOneFolder() {
        done("profile", "--out @fit --points 3");
        done("profile", "--out @fit --quantity status --from 0.5 --to 0.7 --points 3");
        done("retrospective", "--out @fit --peels 2");
        done("jitter", "--out @fit --runs 3");
        done("reweight", "--out @fit");
        refused("profile", "--out @fit", "already holds that profile");
        refused("jitter", "--out @fit --variant low", "already holds results");
        done("profile", "--out @fit --overwrite --points 4");
        assertEquals(
                4,
                rows("fit/profile.csv", "quantity", "b0", "component", "total", "converged", "true")
                        .size());
        assertEquals(
                3,
                rows("fit/profile.csv", "quantity", "status", "component", "total", "converged", "true")
                        .size());
        assertEquals(
                number("fit/estimates.csv", "estimate", "quantity", "status"),
                number("fit/retrospective.csv", "estimate", "peel", "0", "year", "2000", "quantity", "status"),
                1e-9);
        assertEquals(2, number("fit/mohn.csv", "peels", "quantity", "status"));
        assertEquals(0, number("fit/jitter.csv", "difference", "run", "3"), 1e-6);
        assertEquals(1, number("fit/weights.csv", "multiplier", "round", "0"));
    }

    @Test
    void theAdviceCommandsAgreeWithEachOther() {
        done("reference-points", "--out @points --from mode --targets 0.48 --runs 10");
        double rate = number("points/reference_points.csv", "estimate", "quantity", "rate[48]");
        assertTrue(number("points/reference_points.csv", "estimate", "quantity", "may") > 0);
        done("advise", "--out @advice --from mode --rule 20:35:48 --rule", "{type: constant_rate, rate: " + rate + "}");
        List<CsvRow> limits = rows("advice/advice.csv", "quantity", "limit");
        assertEquals(limits.get(0).number("estimate"), limits.get(1).number("estimate"), 1e-6);
        String plans =
                " --from mode --replicates 20 --years 3 --catch 300 --series 900/600 --above 0.2,0.6:pre_fishery --rate "
                        + rate;
        done("project", "--out @projection --variant low --solve 0.5" + plans);
        assertEquals(
                600,
                number(
                        "projection/projection.csv",
                        "estimate",
                        "plan",
                        "900/600 t",
                        "year",
                        "2003",
                        "quantity",
                        "limit"));
        assertEquals(
                120,
                number(
                        "projection/projection.csv",
                        "estimate",
                        "plan",
                        "300 t",
                        "year",
                        "2001",
                        "scope",
                        "=north",
                        "quantity",
                        "catch"),
                1e-9);
        assertEquals(2, rows("projection/largest_catch.csv").size());
        done("decide", "--out @table" + plans);
        assertEquals(
                3 * 3,
                rows("table/decisions.csv", "scope", "stock", "reference", "b0").size());
        assertEquals(
                number(
                        "projection/projection.csv",
                        "estimate",
                        "plan",
                        "300 t",
                        "year",
                        "2003",
                        "scope",
                        "stock",
                        "quantity",
                        "status"),
                number(
                        "table/decisions.csv",
                        "status",
                        "variant",
                        "low",
                        "plan",
                        "300 t",
                        "scope",
                        "stock",
                        "reference",
                        "b0"));
    }

    @Test
    void circumstancesSetNewDataAgainstAStudy() throws IOException {
        Files.writeString(folder.resolve("study.yaml"), """
                format_version: 1
                assessment: assessment.yaml
                replicates: 60
                years: 2
                every_operating_model: {conditioning: mode, catch: {cv: 0.1}}
                strategies:
                  steady:
                    rule: {type: constant_catch, tonnes: 500}
                    surveys: {acoustic: {every: 1, cv: 0.2}}
                """);
        assertEquals(0, roughy("run @study.yaml --out @study"), () -> complaints);
        String flags = "--study @study --out @new --overwrite";
        refused("circumstances", flags, "add the new years");
        refused("circumstances", flags + " --strategy stedy", "steady");
        Files.writeString(folder.resolve("catch.csv"), "2001,205,290\n", StandardOpenOption.APPEND);
        done("circumstances", flags);
        assertEquals(
                "missed_exceptionally",
                rows("new/circumstances.csv", "series", "acoustic").get(0).text("verdict"));
        String surveys = Files.readString(folder.resolve("acoustic.csv"));
        Files.writeString(folder.resolve("acoustic.csv"), surveys + "2001,6500,0.2\n");
        Files.writeString(folder.resolve("ages.csv"), "2001,20,10,70\n", StandardOpenOption.APPEND);
        done("circumstances", flags);
        assertTrue(printed.contains("No exceptional circumstances"), printed);
        assertEquals("", complaints);
        assertEquals(
                9.5, number("new/circumstances.csv", "observed", "series", "ages", "verdict", "not_simulated"), 1e-9);
        Files.writeString(folder.resolve("acoustic.csv"), surveys.replace("8600", "8000") + "2001,1500,0.5\n");
        done("circumstances", flags);
        assertTrue(
                Manifest.readComplete(folder.resolve("new")).settingsAsJson().contains("\"answer\":\"exceptional\""));
        assertTrue(complaints.contains("Past data differ from the study's: acoustic in 1994"), complaints);
        assertTrue(complaints.contains("less precise than the study assumed: acoustic in 2001"), complaints);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fit | --variant lwo | low",
                "fit | --last-year 2005 | 1991 to 2000",
                "sample | --draws 3 | --draws",
                "sample | --acceptance NaN | --acceptance",
                "sample | --variant fixed | nothing to sample",
                "profile | --quantity b00 | did you mean 'b0'",
                "profile | --quantity status[1800] | 1800",
                "profile | --quantity status[9999] | 9999",
                "profile | --from -5 | cannot be -5",
                "profile | --from 9 --to 8 | must be a number below",
                "profile | --quantity share[south] | shares sum to 1",
                "retrospective | --peels 30 | between 1 and 9",
                "jitter | --spread 0 | --spread",
                "reweight | --variant fixed | at least two samples",
                "reference-points | --targets 40 | 0.4 for 40%",
                "advise | --rule nzz | nz",
                "advise | --rule constant_rate | rate",
                "advise | --rule nz --overrun 5 | 0.05 for 5%",
                "project | --catch 1,200 | plain digits",
                "project | --series 900//300 | plain digits",
                "project | --above 20 | --above",
                "project | --rate 0,03 | must be a number, such as 0.05 or 5%",
                "sample | --draws 1,000 | must be a whole number",
                "sample | --seed x | must be a whole number",
                "project | --replicates 1000000 --years 100 | memory",
                "decide | --variant low,high | high",
                "circumstances | --study @nowhere | manifest.json"
            })
    void aMistakeIsRefusedBeforeAnyFolderIsMade(String command, String flags, String cause) {
        refused(command, "--out @refused " + flags, cause);
        assertFalse(Files.exists(folder.resolve("refused")));
    }
}
