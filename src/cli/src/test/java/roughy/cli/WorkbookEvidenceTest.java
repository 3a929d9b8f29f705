package roughy.cli;

import static roughy.cli.StudyFolder.edit;
import static roughy.cli.StudyFolder.roughy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookEvidenceTest {
    private static final String WARNING = "evidence.csv is out of date or has been edited";

    /** The manifest has no hash of the evidence, so only working it out again can show a false verdict. */
    @Test
    void evidenceThatTheCriteriaDoNotGiveIsWarnedOf(@TempDir Path scratch) throws IOException {
        Path out = scratch.resolve("out");
        new StudyFolder(scratch).run(out, "--replicates", 2).exits(0);
        Object[] workbook = {"workbook", out, "--out", scratch.resolve("tables.xlsx"), "--overwrite"};
        roughy(workbook).exits(0).without(WARNING);

        edit(out.resolve("evidence.csv"), text -> text.replace("too close to tell", "met"));
        roughy(workbook).exits(0, WARNING, "verdict is 'met'");
        roughy("report", out).exits(0);
        roughy(workbook).exits(0).without(WARNING);

        edit(out.resolve("criteria.yaml"), text -> text.replace("80%", "99%"));
        roughy(workbook).exits(0, WARNING);
    }
}
