package roughy.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial and the README as a user would, with their commands as written. */
@Tag("slow")
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("roughy.root"));
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)(?:Save this as `([^`]+)`:\\s+)?^```(\\w*)\\n(.*?)^```$");

    @TempDir
    private Path folder;

    private String output = "";
    private int commands;

    @BeforeEach
    void makeLauncher() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "the commands are written for a Unix shell");
        Path launcher = Files.writeString(
                folder.resolve("roughy"),
                "#!/bin/sh\nexec \"$TEST_JAVA\" -Xmx1g -XX:+UseParallelGC roughy.cli.Roughy \"$@\"\n");
        assertTrue(launcher.toFile().setExecutable(true));
        Files.createSymbolicLink(folder.resolve("scenarios"), ROOT.resolve("scenarios"));
    }

    @Test
    void theTutorial() throws IOException, InterruptedException {
        for (Matcher block = BLOCK.matcher(Files.readString(ROOT.resolve("docs/tutorial.md"))); block.find(); ) {
            if (block.group(1) != null) {
                Files.writeString(folder.resolve(block.group(1)), block.group(3));
            } else if (block.group(2).equals("text")) {
                block.group(3)
                        .lines()
                        .forEach(line -> assertTrue(
                                output.contains(line),
                                "the tutorial shows <" + line + ">, but the output is:\n" + output));
            } else {
                run(block.group(3));
            }
        }
        assertTrue(Files.readString(folder.resolve("ridge/results/metrics.csv"))
                .contains("low_m,nz,Outer Knoll,all,p_below_20"));
        assertFalse(output.toLowerCase(Locale.ROOT).contains("not used"), output);
    }

    @Test
    void theReadme() throws IOException, InterruptedException {
        for (Matcher block = BLOCK.matcher(Files.readString(ROOT.resolve("README.md"))); block.find(); ) {
            if (block.group(2).equals("sh")) {
                run(block.group(3));
            }
        }
        assertTrue(commands > 0, "the README has no roughy command in an sh block");
    }

    private void run(String block) throws IOException, InterruptedException {
        for (String line : block.replace("\\\n", " ")
                .lines()
                .filter(each -> each.matches("(\\./)?roughy .*"))
                .toList()) {
            ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", line)
                    .directory(folder.toFile())
                    .redirectErrorStream(true);
            shell.environment().put("PATH", folder + ":" + System.getenv("PATH"));
            shell.environment()
                    .put(
                            "TEST_JAVA",
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString());
            shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
            Process process = shell.start();
            output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(line.endsWith("# exits with status 2") ? 2 : 0, process.waitFor(), line + "\n" + output);
            commands++;
        }
    }
}
