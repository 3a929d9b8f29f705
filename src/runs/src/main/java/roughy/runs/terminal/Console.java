package roughy.runs.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import roughy.files.input.BadInputException;
import roughy.hcr.RuleFailure;
import roughy.results.RunFailure;
import roughy.results.folder.DiskTrouble;

/** Runs a picocli command, and turns each failure into a message and an exit status. */
public final class Console {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Console() {}

    /** Runs a command on the process's own output and error, in UTF-8. */
    public static int run(Object root, String[] args) {
        return run(root, args, writer(FileDescriptor.out), writer(FileDescriptor.err));
    }

    /** Runs one command, and returns its exit status: 0 done, 2 bad input, 1 anything else. */
    public static int run(Object root, String[] args, PrintWriter out, PrintWriter err) {
        try {
            return NumberOptions.readBy(new CommandLine(root))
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
            } else if (cause instanceof RuleFailure) {
                err.println("error: " + cause.getMessage());
                return BAD_INPUT;
            } else if (cause instanceof OutOfMemoryError) {
                err.println("error: out of memory; allow more with, for example, ROUGHY_OPTS=-Xmx4g");
                return FAILED;
            }
        }
        if (System.getenv("ROUGHY_DEBUG") != null) {
            failure.printStackTrace(err);
        } else if (trouble(failure) instanceof IOException disk) {
            err.println("error: the work could not be finished: " + DiskTrouble.describe(disk)
                    + (DiskTrouble.isFull(disk) ? ". Free some space, and repeat the command." : ""));
        } else {
            err.println("error: " + Objects.toString(failure).replace('\n', ' ')
                    + (failure instanceof RunFailure ? "" : " (set ROUGHY_DEBUG=1 for details)"));
        }
        return FAILED;
    }

    /** The failure of the file system behind this one, unless this one already puts it in words. */
    private static Throwable trouble(Throwable failure) {
        Throwable cause = failure;
        while (!(cause instanceof IOException || cause instanceof RunFailure) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
