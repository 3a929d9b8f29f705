package roughy.cli;

import picocli.CommandLine.Option;
import roughy.files.assessment.AssessmentFile;

final class VariantOption {
    @Option(names = "--variant", paramLabel = "NAME", description = "One of the assessment's variants (default: base).")
    String name = AssessmentFile.BASE;
}
