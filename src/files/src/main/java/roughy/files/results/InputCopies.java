package roughy.files.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import roughy.files.input.InputFile;

/** The copy of the inputs in a result folder, laid out so that they still find each other. */
final class InputCopies {
    static final String FOLDER = "inputs";

    private InputCopies() {}

    /** Where each file's copy belongs, in the order given. */
    static List<Manifest.Entry> plan(List<InputFile> files) {
        if (files.isEmpty()) {
            return List.of();
        }
        Path top = top(files);
        List<Manifest.Entry> entries = new ArrayList<>();
        for (InputFile file : files) {
            Path absolute = file.path().toAbsolutePath().normalize();
            StringBuilder path = new StringBuilder(FOLDER);
            // A file on another drive has no folder in common with the rest.
            absolute.subpath(absolute.startsWith(top) ? top.getNameCount() : 0, absolute.getNameCount())
                    .forEach(name -> path.append('/').append(name));
            entries.add(new Manifest.Entry(path.toString(), file.sha256()));
        }
        return entries;
    }

    /** The lowest folder that holds every input, and every folder that a path passes through on its way to one. */
    private static Path top(List<InputFile> files) {
        Path home = Objects.requireNonNull(files.get(0).path().toAbsolutePath().getParent());
        Path top = home.normalize();
        for (InputFile file : files) {
            for (Path step = file.path().toAbsolutePath().getParent();
                    step != null;
                    step = step.startsWith(home) && !step.equals(home) ? step.getParent() : null) {
                while (!step.normalize().startsWith(top) && top.getParent() != null) {
                    top = top.getParent();
                }
            }
        }
        return top;
    }

    static void write(Path folder, List<InputFile> files) throws IOException {
        List<Manifest.Entry> entries = plan(files);
        for (int i = 0; i < files.size(); i++) {
            Path copy = folder.resolve(entries.get(i).path());
            Files.createDirectories(copy.getParent());
            Disk.replace(copy, files.get(i).bytes());
        }
    }
}
