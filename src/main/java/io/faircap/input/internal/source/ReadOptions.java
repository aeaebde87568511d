package io.faircap.input.internal.source;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options of a source, as the study wrote them. Null, or an empty list, leaves the matter to the file.
 *
 * @param name what to call the source's one asset
 * @param percent whether 2.96 means 2.96%; null where the study does not say
 * @param log whether returns are logarithms
 */
public record ReadOptions(
        List<String> columns,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable Integer last,
        @Nullable String sheet,
        @Nullable Layout layout,
        Missing missing,
        @Nullable String dateFormat,
        @Nullable Character decimal,
        @Nullable Character separator,
        @Nullable String encoding,
        @Nullable Boolean percent,
        boolean log,
        Change change,
        @Nullable String name,
        ColumnRoles roles) {

    public static final ReadOptions NONE = of(null, ColumnRoles.NONE);

    /** For a table that is made from part of another. */
    public static ReadOptions of(@Nullable String dateFormat, ColumnRoles roles) {
        return new ReadOptions(
                List.of(),
                null,
                null,
                null,
                null,
                null,
                Missing.FAIL,
                dateFormat,
                null,
                null,
                null,
                null,
                false,
                Change.RELATIVE,
                null,
                roles);
    }

    /** How the cells are written and what the columns mean, without any choice among the columns and rows. */
    public ReadOptions whole(ColumnRoles meaning) {
        return new ReadOptions(
                List.of(),
                null,
                null,
                null,
                sheet,
                layout,
                missing,
                dateFormat,
                decimal,
                separator,
                encoding,
                percent,
                log,
                change,
                name,
                meaning);
    }

    /** What a price's step from one row to the next is taken as: a return, or a difference. */
    public enum Change {
        RELATIVE,
        ABSOLUTE
    }

    /** A column for each constituent; lines of date, name and value; or a line for each constituent. */
    public enum Layout {
        WIDE,
        LONG,
        ACROSS
    }

    /** What to do about a missing cell in a column that is used. */
    public enum Missing {
        FAIL,
        DROP,
        ZERO
    }
}
