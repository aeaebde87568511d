package io.faircap.input.internal;

import io.faircap.FaircapException;
import io.faircap.input.internal.format.parquet.FileSet;
import io.faircap.input.internal.format.sql.UsedQuery;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Pipe;
import io.faircap.input.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Resolves a study's paths, and remembers what it read, for the provenance and to keep its inputs safe. */
public final class Workspace {
    private static final Pattern DATA_FILE =
            Pattern.compile("(?i)\\P{Cc}*(\\.(parquet|pq|csv|tsv|txt|json|jsonl|ndjson|gz|zst)|/\\*+)");

    private final Set<UsedQuery> queries = new LinkedHashSet<>();
    private final Set<UsedFile> inputs = new LinkedHashSet<>();
    private final List<UsedFile> beingRead = new ArrayList<>();
    private final Set<Path> protectedFiles = new HashSet<>();

    private final Map<String, Path> resolved = new HashMap<>();
    private final Set<String> fromCommandLine = new HashSet<>();
    private final Map<Path, Pipe> pipes = new HashMap<>();
    private @Nullable Pipe standardInput;
    private Path folder = Path.of("");

    /** Lets a source be '-'. Only a host that reads nothing else from the stream may offer it. */
    public void offerStandardInput(InputStream stream) {
        standardInput = new Pipe(() -> stream, copy -> record("-", copy));
    }

    Source.InFile file(String written) {
        if (written.equals("-")) {
            if (standardInput == null) {
                throw new FaircapException(
                        "'-' stands for standard input, which only faircap run and faircap eval leave to the data. Name a file.");
            }
            return new Source.InFile(Path.of("input"), Pipe.STANDARD_INPUT, standardInput);
        }
        Path path = input(written);
        Function<Path, Pipe> pipe = first -> new Pipe(() -> Files.newInputStream(path), copy -> record(written, copy));
        return new Source.InFile(path, written, Pipe.isAt(path) ? pipes.computeIfAbsent(path, pipe) : null);
    }

    /** Where relative paths start. */
    public void moveTo(Path folder) {
        this.folder = folder;
    }

    /** At a study's own folder, or at the working folder if it has no file. */
    public void startBeside(@Nullable Path study) {
        folder = study == null ? Path.of("") : study.resolveSibling("");
        if (study != null) {
            protectedFiles.add(study);
        }
    }

    public Path folder() {
        return folder;
    }

    public void notePassed(String value) {
        fromCommandLine.add(value);
    }

    private Path resolve(String written) {
        if (written.chars().anyMatch(Character::isISOControl)) {
            throw new FaircapException(
                    "The path '" + written + "' holds a control character. In quotes, write / or \\\\ in place of \\.");
        }
        try {
            Path path = written.startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), written.substring(2))
                    : folder.resolve(written);
            resolved.put(written, path);
            return path;
        } catch (InvalidPathException invalid) {
            throw new FaircapException("'" + written + "' is not a valid path.", invalid);
        }
    }

    /** A path that came through -P is also looked for where it was typed. */
    public Path input(String written) {
        Path path = resolve(written);
        if (!Files.exists(path) && fromCommandLine.contains(written) && Files.exists(Path.of(written))) {
            path = Path.of(written);
        }
        record(written, path);
        if (FileSet.isAt(path)) {
            recordAll(FileSet.of(path, Origin.ofText(written)).parquet());
        }
        return path;
    }

    private void recordAll(FileSet parts) {
        Path start = folder.toAbsolutePath();
        parts.files()
                .forEach(file -> record((file.startsWith(start) ? start.relativize(file) : file).toString(), file));
    }

    /**
     * The whole path of the data files that a text in a query names, if it does. Left to itself, the engine would look in the
     * working folder first.
     */
    Optional<String> inputOfQuery(String text) {
        if (!DATA_FILE.matcher(text).matches()) {
            return Optional.empty();
        }
        Path path = resolve(text);
        if (!FileSet.isAt(path)) {
            return Files.exists(path) || Files.exists(Path.of(text))
                    ? Optional.of(input(text).toAbsolutePath().toString())
                    : Optional.empty();
        }
        FileSet parts = FileSet.of(path, Origin.ofText(text));
        recordAll(parts);
        return parts.files().isEmpty()
                        && FileSet.of(Path.of(text), Origin.ofText(text))
                                .files()
                                .isEmpty()
                ? Optional.empty()
                : Optional.of(path.toAbsolutePath().toString());
    }

    void record(UsedQuery query) {
        queries.add(query);
    }

    public List<UsedQuery> queries() {
        return List.copyOf(queries);
    }

    public void record(String name, Path path) {
        if (Files.isRegularFile(path) && !Pipe.isAt(path)) {
            UsedFile input = UsedFile.of(name, path);
            record(input);
            beingRead.add(input);
        }
    }

    /** Does some work, which fails if a file that it names changes meanwhile. That also explains any other failure of it. */
    public <T> T readingSteadily(Supplier<T> work) {
        int earlier = beingRead.size();
        try {
            T result = work.get();
            requireSteady(earlier);
            return result;
        } catch (FaircapException problem) {
            requireSteady(earlier);
            throw problem;
        } finally {
            beingRead.subList(earlier, beingRead.size()).clear();
        }
    }

    private void requireSteady(int from) {
        beingRead.stream().skip(from).filter(UsedFile::hasChanged).findFirst().ifPresent(file -> {
            throw new FaircapException(
                    file.name()
                            + " changed while it was being read, so its numbers cannot be trusted. Run again once it is whole.");
        });
    }

    public void record(UsedFile input) {
        inputs.add(input);
        protectedFiles.add(input.path());
    }

    public Path output(String written) {
        Path path = resolve(written);
        for (Path input : protectedFiles) {
            if (isSameFile(path, input)) {
                throw new FaircapException("'" + written
                        + "' is one of the study's inputs, and faircap never writes over those. Choose another name.");
            }
        }
        return path;
    }

    private static boolean isSameFile(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException absent) {
            return false;
        }
    }

    /** The paths met since the last call, as they were written, with what they stood for. */
    public Map<String, Path> takeResolved() {
        Map<String, Path> taken = Map.copyOf(resolved);
        resolved.clear();
        return taken;
    }

    public List<UsedFile> inputs() {
        return List.copyOf(inputs);
    }
}
