package io.faircap.report.internal.statement;

import io.faircap.FaircapException;
import io.faircap.internal.Hashes;
import io.faircap.internal.data.Names;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns members' names into parts of paths that stay in their folder, and differ on any file system. */
public final class FileNames {
    private static final int LONGEST = 50;
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N} ._&,()+'-]|^[ .-]|[ .]$|(?<=\\.)\\.");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\p{N}|lpt\\p{N}) *(\\..*)?");

    private FileNames() {}

    /** A name that must be changed, or that differs from another only by its letter case, ends in a hash of itself. */
    public static Map<String, String> of(List<String> names) {
        Map<String, Long> uses =
                names.stream().collect(Collectors.groupingBy(name -> folded(part(name, false)), Collectors.counting()));
        Map<String, String> parts = new LinkedHashMap<>();
        Map<String, String> owners = new HashMap<>();
        for (String name : names) {
            String part = part(name, uses.getOrDefault(folded(part(name, false)), 0L) > 1);
            String other = owners.put(folded(part), name);
            if (other != null) {
                throw new FaircapException("The statements of '" + other + "' and '" + name
                        + "' would have one file. Write each with a for: and a path of its own.");
            }
            parts.put(name, part);
        }
        return parts;
    }

    private static String part(String name, boolean clashes) {
        String safe = UNSAFE.matcher(name).replaceAll("_");
        safe = DEVICE.matcher(safe).matches() ? "_" + safe : safe;
        safe = safe.substring(0, safe.offsetByCodePoints(0, Math.min(LONGEST, safe.codePointCount(0, safe.length()))));
        return safe.equals(name) && !clashes
                ? name
                : safe + "-"
                        + HexFormat.of().formatHex(Hashes.sha256().digest(name.getBytes(StandardCharsets.UTF_8)), 0, 4);
    }

    private static String folded(String part) {
        return Names.key(part.toUpperCase(Locale.ROOT));
    }
}
