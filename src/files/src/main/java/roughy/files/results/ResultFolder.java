package roughy.files.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import roughy.files.input.BadInputException;
import roughy.files.input.InputFile;
import roughy.files.input.Inputs;
import roughy.files.input.Place;

/**
 * A locked folder that a command is writing. Its files wait in {@code unfinished/} until {@link #finish}, which writes
 * the manifest last, so a partial result never looks complete.
 */
public final class ResultFolder implements AutoCloseable {
    /** Where a study keeps its finished replicates. */
    public static final String CHECKPOINT = "checkpoint";

    private static final String UNFINISHED = "unfinished";

    /** Rebuilt from the rest on request, so the manifest does not list them. */
    private static final List<String> REPORT = List.of("report.html", "evidence.csv");

    /** Users may edit it, so the manifest does not list it either. */
    private static final String CRITERIA = "criteria.yaml";

    private final Path path;
    private final FolderLock lock;
    private final Manifest manifest;

    private interface Opening {
        Manifest prepare() throws IOException;
    }

    private ResultFolder(Path path, Opening opening) {
        this.path = path;
        lock = FolderLock.take(path);
        try {
            manifest = opening.prepare();
            Disk.deleteTree(path.resolve(UNFINISHED));
            Files.createDirectory(path.resolve(UNFINISHED));
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e instanceof IOException failure ? new UncheckedIOException(failure) : (RuntimeException) e;
        }
    }

    /**
     * Starts a result, with a copy of every file read so far. A folder that holds anything is refused, unless it is to
     * be overwritten; and then only what Roughy put there is removed.
     */
    public static ResultFolder create(Path path, boolean overwrite, Manifest manifest, Inputs inputs) {
        requireNoInputIn(path, inputs);
        return new ResultFolder(path, () -> {
            if (!overwrite && !isEmpty(path)) {
                throw Place.of(path).refuse(occupied(path));
            }
            clear(path);
            return begin(path, manifest, inputs);
        });
    }

    /** Opens a complete result, to add files to it or replace them. It stays as it is until {@link #finish}. */
    public static ResultFolder amend(Path path) {
        Manifest.readComplete(path);
        return new ResultFolder(path, () -> Manifest.readComplete(path));
    }

    /**
     * Starts a result again beside its checkpoint, if the check of the earlier manifest lets it. A complete result
     * stays as it is until {@link #finish}.
     */
    public static ResultFolder resume(Path path, Manifest manifest, Inputs inputs, Consumer<Manifest> check) {
        requireNoInputIn(path, inputs);
        return new ResultFolder(path, () -> {
            if (!isEmpty(path)) {
                Manifest earlier = Manifest.read(path);
                check.accept(earlier);
                if (earlier.complete()) {
                    manifest.setInputs(earlier.inputs());
                    InputCopies.write(path, inputs.files());
                    return manifest;
                }
                withdraw(path, earlier);
            }
            return begin(path, manifest, inputs);
        });
    }

    /** The entries that a manifest would have for the files read so far. */
    public static List<Manifest.Entry> entriesFor(Inputs inputs) {
        return InputCopies.plan(inputs.files());
    }

    private static Manifest begin(Path path, Manifest manifest, Inputs inputs) throws IOException {
        manifest.setInputs(InputCopies.plan(inputs.files()));
        manifest.write(path);
        InputCopies.write(path, inputs.files());
        return manifest;
    }

    private static void requireNoInputIn(Path path, Inputs inputs) {
        for (InputFile file : inputs.files()) {
            try {
                Path home = file.path().toAbsolutePath().getParent();
                if (Files.isDirectory(path) && home != null && Files.isSameFile(path, home)) {
                    throw Place.of(path)
                            .refuse("this folder holds the input " + file.path() + "; give the results their own");
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static boolean isEmpty(Path path) throws IOException {
        List<String> ignored = List.of(FolderLock.FILE, Manifest.FILE + Disk.TEMPORARY, ".DS_Store");
        return Disk.list(path).stream()
                .allMatch(file -> ignored.contains(file.getFileName().toString()));
    }

    private static String occupied(Path path) {
        if (holdsStudy(path)) {
            return "this folder already holds a study; add --resume to carry on with it or --overwrite to replace it,"
                    + " or choose another folder";
        }
        return Files.exists(path.resolve(Manifest.FILE))
                ? "this folder already holds results; add --overwrite to replace them, or choose another folder"
                : "this folder is not empty; add --overwrite to write into it, or choose another folder";
    }

    private static boolean holdsStudy(Path path) {
        try {
            return List.of("study", "shard").contains(Manifest.read(path).kind());
        } catch (BadInputException notOurs) {
            return false;
        }
    }

    private static void clear(Path path) throws IOException {
        Manifest earlier;
        try {
            earlier = Manifest.read(path);
        } catch (BadInputException notOurs) {
            return;
        }
        withdraw(path, earlier);
        Disk.deleteTree(path.resolve(CHECKPOINT));
        Files.deleteIfExists(path.resolve(CRITERIA));
        for (Manifest.Entry input : earlier.inputs()) {
            Files.deleteIfExists(path.resolve(input.path()));
        }
    }

    /** Marks a result as incomplete, and then removes its files. */
    private static void withdraw(Path path, Manifest earlier) throws IOException {
        List<String> names = new ArrayList<>(REPORT);
        earlier.outputs().forEach(output -> names.add(output.path()));
        earlier.setOutputs(earlier.outputs(), false);
        earlier.write(path);
        for (String name : names) {
            Files.deleteIfExists(path.resolve(name));
        }
    }

    public Path path() {
        return path;
    }

    /** To be given its settings and warnings before {@link #finish}. */
    public Manifest manifest() {
        return manifest;
    }

    /** Saves the manifest as it now is, for a resumed run to find; but not over that of a complete result. */
    public void saveManifest() {
        if (!Manifest.read(path).complete()) {
            manifest.write(path);
        }
    }

    /** Where to write a file of this name. */
    public Path file(String name) {
        return path.resolve(UNFINISHED).resolve(name);
    }

    /** Starts a table, which must be closed before {@link #finish}. */
    public CsvFile csv(String name, String... columns) {
        return CsvFile.create(file(name), columns);
    }

    /** Moves the files into place, and marks the result complete. The folder stays locked, for its report. */
    public void finish() {
        try {
            List<Path> files = Disk.list(path.resolve(UNFINISHED));
            Map<String, Manifest.Entry> outputs = new TreeMap<>();
            manifest.outputs().forEach(output -> outputs.put(output.path(), output));
            for (Path file : files) {
                String name = file.getFileName().toString();
                outputs.put(name, new Manifest.Entry(name, Disk.sha256(file)));
            }
            if (!manifest.complete()) {
                // Listed first, so that a run cut short among the moves leaves no file unaccounted for.
                manifest.setOutputs(List.copyOf(outputs.values()), false);
                manifest.write(path);
                for (String stale : REPORT) {
                    Files.deleteIfExists(path.resolve(stale));
                }
            }
            for (Path file : files) {
                Disk.publish(file, path.resolve(file.getFileName()));
            }
            Files.delete(path.resolve(UNFINISHED));
            manifest.setOutputs(List.copyOf(outputs.values()), true);
            manifest.write(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws away whatever was not finished, and unlocks the folder. */
    @Override
    public void close() {
        try (lock) {
            Disk.deleteTree(path.resolve(UNFINISHED));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
