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
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roughy.files.Version;

class InitAndCheckTest {
    @TempDir
    private Path folder;

    private String out = "";
    private String err = "";

    private int roughy(Object... args) {
        StringWriter printed = new StringWriter();
        StringWriter errors = new StringWriter();
        int status = Roughy.run(
                Stream.of(args).map(String::valueOf).toArray(String[]::new),
                new PrintWriter(printed),
                new PrintWriter(errors));
        out = printed.toString();
        err = errors.toString();
        return status;
    }

    private void edit(String file, String from, String to) throws IOException {
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replace(from, to));
    }

    @Test
    void theExamplePassesItsCheckWithNoWarning() {
        assertEquals(0, roughy("init", folder));
        for (String file : List.of("assessment.yaml", "study.yaml")) {
            assertEquals(0, roughy("check", folder.resolve(file)), err);
            assertTrue(
                    out.contains("catches: 2005 to 2024 from 'catch', 20,480 t in all") && out.contains("No errors."),
                    out);
        }
    }

    @Test
    void initReplacesNothing() throws IOException {
        Files.writeString(folder.resolve("catch.csv"), "mine");
        assertEquals(2, roughy("init", folder));
        assertEquals("mine", Files.readString(folder.resolve("catch.csv")));
        assertFalse(Files.exists(folder.resolve("assessment.yaml")));
        assertEquals(2, roughy("init", folder.resolve("catch.csv")));
    }

    @Test
    void checkListsTheProblemsOfEveryVariant() throws IOException {
        roughy("init", folder);
        edit("assessment.yaml", "steepness", "stepness");
        edit("assessment.yaml", "m: 0.036", "m: -1");
        edit("catch.csv", "2010,1400\n", "");
        assertEquals(2, roughy("check", folder.resolve("assessment.yaml")));
        assertEquals(3, err.lines().count(), err);
        assertTrue(out.contains("acoustic: 5 estimates"), out);
    }

    @Test
    void oneMistakeInAStudyDoesNotHideAnother() throws IOException {
        roughy("init", folder);
        edit("study.yaml", "replicates:", "replicats:");
        edit("study.yaml", "acoustic:", "acustic:");
        assertEquals(2, roughy("check", folder.resolve("study.yaml")));
        assertTrue(err.contains("did you mean 'replicates'?") && err.contains("did you mean 'acoustic'?"), err);
    }

    @Test
    void theWrongKindOfFileGetsOneError() {
        roughy("init", folder);
        assertEquals(2, roughy("run", folder.resolve("assessment.yaml"), "--out", folder.resolve("out")));
        assertTrue(err.lines().count() == 1 && err.contains("is an assessment; name the study file"), err);
        assertEquals(2, roughy("fit", folder.resolve("study.yaml"), "--out", folder.resolve("out")));
        assertTrue(err.lines().count() == 1 && err.contains("is a study; name the assessment file"), err);
    }

    @Test
    void maturityBeyondThePlusGroupGetsAWarning() throws IOException {
        roughy("init", folder);
        Files.writeString(
                folder.resolve("assessment.yaml"),
                "  old: {ogives: {maturity: {a50: 370}}}\n",
                StandardOpenOption.APPEND);
        assertEquals(0, roughy("check", folder.resolve("assessment.yaml")), err);
        assertTrue(err.contains("a50 is above plus_age"), err);
    }

    @Test
    void misuseGetsStatusTwoAndNoStackTrace() {
        for (List<Object> args : List.<List<Object>>of(
                List.of(),
                List.of("chek"),
                List.of("check"),
                List.of("check", folder),
                List.of("check", folder.resolve("none.yaml")))) {
            assertEquals(2, roughy(args.toArray()), err);
            assertTrue(err.startsWith("error: ") && !err.contains("\tat "), err);
        }
    }

    @Test
    void theVersionIsThatOfTheBuild() throws IOException {
        assertEquals(0, roughy("--version"));
        assertEquals("Roughy " + Version.RELEASE, out.strip());
        assertTrue(Files.readString(Path.of(System.getProperty("roughy.root"), "pom.xml"))
                .matches("(?s).*roughy-parent</artifactId>\\s*<version>" + Version.RELEASE + "<.*"));
    }
}
