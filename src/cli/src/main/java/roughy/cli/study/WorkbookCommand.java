package roughy.cli.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import roughy.files.input.BadInputException;
import roughy.files.input.Names;
import roughy.files.input.Position;
import roughy.report.Reports;
import roughy.results.export.ResultWorkbook;

@Command(
        name = "workbook",
        description = "Write a result folder's tables as one Excel workbook, with a sheet for each.")
public final class WorkbookCommand implements Runnable {
    @Parameters(paramLabel = "DIR", description = "The results of any command.")
    private Path folder = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE.xlsx", description = "The workbook to write.")
    private Path out = Path.of("");

    @Option(
            names = "--table",
            paramLabel = "NAME",
            split = ",",
            description = "Only these tables, such as metrics,evidence (default: all).")
    private List<String> wanted = new ArrayList<>();

    @Option(
            names = "--overwrite",
            description = "Replace a workbook that Roughy wrote and no spreadsheet has saved since.")
    private boolean overwrite;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
        ResultWorkbook workbook = new ResultWorkbook(folder);
        List<String> tables = chosenFrom(workbook.tables());
        requireRoom();
        List<String> warnings = new ArrayList<>(Reports.laterWarnings(folder));
        if (tables.contains("evidence")) {
            staleEvidence().ifPresent(warnings::add);
        }
        Stream.concat(warnings.stream(), workbook.write(out, tables, warnings).stream())
                .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        spec.commandLine().getOut().println("Wrote " + out + ": " + String.join(", ", tables));
    }

    private List<String> chosenFrom(List<String> tables) {
        if (tables.isEmpty()) {
            throw Position.of(folder).refuse("this result has no tables");
        }
        for (String name : wanted) {
            if (!tables.contains(name)) {
                throw Position.of(folder)
                        .refuse("there is no table " + Names.quote(name) + "; there are " + String.join(", ", tables));
            }
        }
        return wanted.isEmpty() ? tables : wanted.stream().distinct().toList();
    }

    /** The manifest has no hash of the evidence, which follows criteria that may be edited. */
    private Optional<String> staleEvidence() {
        try {
            return Reports.checkEvidence(folder).stream()
                    .findFirst()
                    .map(difference ->
                            "evidence.csv is out of date or has been edited, so its verdicts may be false; 'roughy report' writes it again. The first difference: "
                                    + difference);
        } catch (BadInputException unreadable) {
            return Optional.of(
                    "evidence.csv could not be checked, so its verdicts may be false: " + unreadable.getMessage());
        }
    }

    private void requireRoom() {
        if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw Position.of(out).refuse("a workbook's name must end in .xlsx");
        } else if (Files.exists(out) && !ResultWorkbook.isOwn(out)) {
            throw Position.of(out)
                    .refuse(
                            "this is not a workbook as Roughy wrote it, so it will not be replaced; choose another name");
        } else if (Files.exists(out) && !overwrite) {
            throw Position.of(out).refuse("this file exists; add --overwrite to replace it, or choose another name");
        }
    }
}
