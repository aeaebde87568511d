package io.faircap.input.internal.format.parquet;

import io.faircap.input.internal.format.sql.SqlText;
import io.faircap.input.internal.source.Origin;
import io.faircap.internal.Chunks;
import io.faircap.internal.Phrases;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * The files in a folder and below it, or those that fit a pattern, in the order of their paths. Names that start with a
 * point or an underscore are those of markers and unfinished work, and are passed over.
 *
 * @param base the folder, or the part of the pattern before its first wildcard
 */
public record FileSet(Path base, List<Path> files) {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[]");
    private static final int BYTES_COMPARED = 4096;
    private static final int MOST_ENTRIES = 1_000_000;

    /** Whether the path is a folder or a pattern. */
    public static boolean isAt(Path path) {
        return Files.isDirectory(path)
                || (!Files.exists(path) && WILDCARD.matcher(path.toString()).find());
    }

    public static FileSet of(Path path, Origin origin) {
        Path whole = path.toAbsolutePath();
        Path base = whole;
        while (!Files.isDirectory(base) && base.getParent() != null) {
            base = base.getParent();
        }
        String pattern = base.equals(whole)
                ? "**"
                : whole.subpath(base.getNameCount(), whole.getNameCount()).toString();
        // Below a folder that is not there, nothing can fit.
        if (!WILDCARD.matcher(pattern.split("/", -1)[0]).find()) {
            return new FileSet(base, List.of());
        }
        try {
            PathMatcher fits = base.getFileSystem().getPathMatcher("glob:" + pattern.replace("**/", "{**/,}"));
            return new FileSet(
                    base,
                    walk(
                            base,
                            pattern.contains("**")
                                    ? Integer.MAX_VALUE
                                    : Path.of(pattern).getNameCount(),
                            fits,
                            origin));
        } catch (PatternSyntaxException invalid) {
            throw origin.refusal("is neither a file nor a valid pattern.");
        } catch (IOException problem) {
            throw origin.unreadable(0, problem);
        }
    }

    private static List<Path> walk(Path base, int depth, PathMatcher fits, Origin origin) throws IOException {
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(base, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
            private int entries;

            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                if (Files.isDirectory(folder.resolve("_delta_log"))) {
                    throw origin.refusal(
                            "is a Delta table, whose folder also keeps the rows that were replaced. Export its current version as plain Parquet.");
                }
                return !folder.equals(base) && isHidden(folder)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                Chunks.stopIfInterrupted();
                if (++entries > MOST_ENTRIES) {
                    throw origin.refusal("has more than " + Phrases.count(MOST_ENTRIES, "file")
                            + " below it. Name a smaller folder.");
                }
                if ((attributes.isRegularFile() || attributes.isSymbolicLink())
                        && !isHidden(file)
                        && fits.matches(base.relativize(file))) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        Collections.sort(found);
        return found;
    }

    private static boolean isHidden(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.startsWith(".") || (name.startsWith("_") && !name.contains("="));
    }

    /** Those that are Parquet, or are called so and must not go unnoticed if they are damaged. */
    public FileSet parquet() {
        return new FileSet(
                base,
                files.stream()
                        .filter(file ->
                                file.toString().toLowerCase(Locale.ROOT).endsWith(".parquet") || startsAsParquet(file))
                        .toList());
    }

    private static boolean startsAsParquet(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            return new String(stream.readNBytes(4), StandardCharsets.ISO_8859_1).equals("PAR1");
        } catch (IOException unreadable) {
            return true;
        }
    }

    /** What folders such as {@code Desk=FX} say of a file, as far as they are below the base. */
    Map<String, String> partitions(Path file) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int level = base.getNameCount(); level < file.getNameCount() - 1; level++) {
            String[] sides = file.getName(level).toString().split("=", 2);
            if (sides.length == 2 && !sides[0].isEmpty()) {
                values.put(decoded(sides[0]), decoded(sides[1]));
            }
        }
        return values;
    }

    /** The first two files that have the same bytes below the same folders of values, as a job that ran twice leaves them; or none. */
    List<String> copies() {
        Map<List<Object>, Path> firsts = new HashMap<>();
        for (Path file : files) {
            try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "r")) {
                byte[] middle = new byte[(int) Math.min(BYTES_COMPARED, content.length() / 2)];
                content.seek(content.length() / 2 - middle.length / 2);
                content.readFully(middle);
                Path first =
                        firsts.putIfAbsent(List.of(partitions(file), content.length(), Arrays.hashCode(middle)), file);
                if (first != null && Files.mismatch(first, file) < 0) {
                    return Stream.of(first, file)
                            .map(copy -> base.relativize(copy).toString())
                            .toList();
                }
            } catch (IOException problem) {
                throw Origin.ofText(file.toString()).unreadable(0, problem);
            }
        }
        return List.of();
    }

    private static String decoded(String text) {
        return URLDecoder.decode(
                text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
    }

    /** As a list for the engine, which would take the wildcards in a file's own name for a pattern. */
    String listed() {
        return files.stream()
                .map(file -> SqlText.literal(WILDCARD.matcher(file.toString()).replaceAll("[$0]")))
                .toList()
                .toString();
    }
}
