package roughy.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import roughy.files.Version;
import roughy.files.input.BadInputException;

/** The {@code roughy} command. */
@Command(
        name = "roughy",
        description = "Management strategy evaluation for orange roughy and other long-lived fish.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Roughy.Release.class,
        subcommands = {
            FitCommand.class,
            SampleCommand.class,
            ProfileCommand.class,
            RetrospectiveCommand.class,
            JitterCommand.class,
            ReweightCommand.class,
            ReferencePointsCommand.class,
            AdviseCommand.class,
            ProjectCommand.class,
            DecideCommand.class,
            CircumstancesCommand.class,
            RunCommand.class,
            TuneCommand.class,
            ReportCommand.class,
            CheckCommand.class,
            ImportCommand.class,
            MergeCommand.class,
            VerifyCommand.class,
            InitCommand.class,
            SchemaCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Roughy {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Roughy() {}

    public static void main(String[] args) {
        System.exit(run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
    }

    /** Runs one command, and returns its exit status: 0 done, 2 bad input, 1 anything else. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        try {
            return new CommandLine(new Roughy())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((mistake, arguments) -> misuse(mistake, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure, err))
                    .execute(args);
        } catch (OutOfMemoryError | StackOverflowError failure) {
            return fail(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int misuse(ParameterException mistake, PrintWriter err) {
        CommandLine command = mistake.getCommandLine();
        err.println("error: " + mistake.getMessage());
        if (!UnmatchedArgumentException.printSuggestions(mistake, err) && command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return BAD_INPUT;
    }

    private static int fail(Throwable failure, PrintWriter err) {
        // Work on other threads arrives wrapped.
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException) {
                err.println(cause.getMessage());
                return BAD_INPUT;
            } else if (cause instanceof OutOfMemoryError) {
                err.println("error: out of memory; allow more with, for example, ROUGHY_OPTS=-Xmx4g");
                return FAILED;
            }
        }
        if (System.getenv("ROUGHY_DEBUG") != null) {
            failure.printStackTrace(err);
        } else {
            Throwable shown = failure instanceof UncheckedIOException wrapper ? wrapper.getCause() : failure;
            err.println("error: " + Objects.toString(shown).replace('\n', ' ') + " (set ROUGHY_DEBUG=1 for details)");
        }
        return FAILED;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Roughy " + Version.RELEASE};
        }
    }
}
