package io.faircap.input.internal.format.parquet;

import io.faircap.input.internal.cell.StoredText;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.Time;
import org.apache.arrow.flatbuf.Timestamp;
import org.apache.arrow.flatbuf.Type;
import org.jspecify.annotations.Nullable;

/** What the values of a column mean, where Parquet has no type for it and stores a count, or an instant in UTC. */
sealed interface LogicalType {
    Pattern COUNT = Pattern.compile("-?\\d+");
    Pattern PANDAS_TYPE = Pattern.compile("(period|timedelta64|duration)\\[(.+?)].*|.*tz=([^]]+).*");
    Pattern PANDAS_FREQUENCY = Pattern.compile(".*\"freq\": ?\"([^\"]+)\".*");

    /** In the order of Arrow's numbers for them, and then by their names in NumPy. */
    List<ChronoUnit> UNITS = List.of(ChronoUnit.SECONDS, ChronoUnit.MILLIS, ChronoUnit.MICROS, ChronoUnit.NANOS);

    List<String> UNIT_NAMES = List.of("s", "ms", "us", "ns");

    /** A cell as its frame showed it. */
    String shown(String stored);

    static @Nullable LogicalType ofPandas(String numpyType, @Nullable String zone) {
        Matcher type = PANDAS_TYPE.matcher(numpyType);
        if (!type.matches() || type.group(1) == null) {
            ZoneId known = zone(zone == null && type.matches() ? type.group(3) : zone);
            return known == null ? null : new Instants(ChronoUnit.SECONDS, known);
        }
        return type.group(1).equals("period")
                ? new Periods(type.group(2))
                : new Durations(UNITS.get(Math.max(0, UNIT_NAMES.indexOf(type.group(2)))));
    }

    static @Nullable LogicalType ofArrow(Field field) {
        for (int at = 0; at < field.customMetadataLength(); at++) {
            Matcher period = PANDAS_FREQUENCY.matcher(
                    String.valueOf(field.customMetadata(at).value()));
            if ("ARROW:extension:metadata".equals(field.customMetadata(at).key()) && period.matches()) {
                return new Periods(period.group(1));
            }
        }
        return switch (field.typeType()) {
            case Type.Duration -> {
                org.apache.arrow.flatbuf.Duration duration = new org.apache.arrow.flatbuf.Duration();
                field.type(duration);
                yield new Durations(UNITS.get(duration.unit()));
            }
            case Type.Time -> new Durations(UNITS.get(((Time) field.type(new Time())).unit()));
            case Type.Timestamp -> {
                Timestamp time = (Timestamp) field.type(new Timestamp());
                yield new Instants(UNITS.get(time.unit()), zone(time.timezone()));
            }
            case Type.Date -> new Instants(ChronoUnit.MILLIS, null);
            default -> null;
        };
    }

    private static @Nullable ZoneId zone(@Nullable String written) {
        String zone = String.valueOf(written).replaceFirst("^(dateutil/|UTC(?=[-+]))", "");
        return zone.matches("[-+](0\\d|1[0-4]):?[0-5]\\d|[EHM]ST")
                        || ZoneId.getAvailableZoneIds().contains(zone)
                ? ZoneId.of(zone, ZoneId.SHORT_IDS)
                : null;
    }

    /** Lengths of time are no amounts, so they become text. */
    record Durations(ChronoUnit unit) implements LogicalType {
        @Override
        public String shown(String stored) {
            return COUNT.matcher(stored).matches()
                    ? Duration.of(Long.parseLong(stored), unit).toString()
                    : stored;
        }
    }

    /** Counts of pandas' periods since 1970. */
    record Periods(String frequency) implements LogicalType {
        @Override
        public String shown(String stored) {
            return COUNT.matcher(stored).matches()
                    ? StoredText.of(PandasPeriods.time(frequency, Long.parseLong(stored)))
                    : stored;
        }
    }

    /**
     * Times, which get the clock of their zone: in UTC, a local midnight is on another date.
     *
     * @param unit of a bare count, as which Arrow's Rust library stores dates and whole seconds
     */
    record Instants(ChronoUnit unit, @Nullable ZoneId zone) implements LogicalType {
        private static final Pattern STORED = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T[\\d:]+Z?)?");

        @Override
        public String shown(String stored) {
            String cell = stored.lastIndexOf('-') < 1 && COUNT.matcher(stored).matches()
                    ? StoredText.of(
                            LocalDateTime.ofInstant(Instant.EPOCH.plus(Long.parseLong(stored), unit), ZoneOffset.UTC))
                    : stored;
            if (zone == null
                    || (cell.endsWith("Z") && zone.normalized().equals(ZoneOffset.UTC))
                    || !STORED.matcher(cell).matches()) {
                return cell;
            }
            // The engine gives INT96 in UTC too, but does not say so.
            LocalDateTime inUtc = LocalDateTime.parse(cell.contains("T") ? cell.replace("Z", "") : cell + "T00:00");
            return inUtc.toInstant(ZoneOffset.UTC)
                    .atZone(zone)
                    .toOffsetDateTime()
                    .toString();
        }
    }
}
