package io.faircap.input.internal.format.parquet;

import io.faircap.input.internal.format.sql.EmbeddedEngine;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What pandas and Dask note in a Parquet file about its columns.
 *
 * @param index the columns that were a frame's index
 * @param zones by column, the zone in which its times were shown. They are stored in UTC, where a local midnight is on another date
 */
record PandasNotes(Set<String> index, Map<String, ZoneId> zones) {
    private static final Pattern STORED = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T[\\d:]+Z?)?");

    static PandasNotes of(Path file, EmbeddedEngine engine) throws SQLException {
        PandasNotes notes = new PandasNotes(new HashSet<>(), new HashMap<>());
        ResultSet columns = engine.query("select part->>'field_name', list_contains(index, part->>'field_name'), "
                + " coalesce(part->'metadata'->>'timezone', regexp_extract(part->>'numpy_type', 'tz=([^]]+)', 1))"
                + " from (select unnest(notes->'$.columns[*]') as part, notes->>'$.index_columns[*]' as index"
                + " from (select try(decode(value)::json) as notes from parquet_kv_metadata("
                + new FileSet(file, List.of(file)).listed() + ") where key = 'pandas'))");
        while (columns.next()) {
            String name = String.valueOf(columns.getString(1));
            String zone = String.valueOf(columns.getString(3)).replaceFirst("^(dateutil/|UTC(?=[-+]))", "");
            if (columns.getBoolean(2)) {
                notes.index.add(name);
            }
            if (zone.matches("[-+](0\\d|1[0-4]):[0-5]\\d|[EHM]ST")
                    || ZoneId.getAvailableZoneIds().contains(zone)) {
                notes.zones.put(name, ZoneId.of(zone, ZoneId.SHORT_IDS));
            }
        }
        return notes;
    }

    /** Tools that copy a file may drop the notes, and leave the names. */
    boolean isIndex(String column) {
        return index.contains(column) || column.matches("__index_level_\\d+__|__null_dask_index__");
    }

    /** An instant with the clock that its frame showed. The engine gives INT96 in UTC too, but does not say so. */
    String asShown(String column, String cell) {
        ZoneId zone = zones.isEmpty() ? null : zones.get(column);
        if (zone == null || !STORED.matcher(cell).matches()) {
            return cell;
        }
        LocalDateTime inUtc = LocalDateTime.parse(cell.contains("T") ? cell.replace("Z", "") : cell + "T00:00");
        return inUtc.toInstant(ZoneOffset.UTC).atZone(zone).toOffsetDateTime().toString();
    }
}
