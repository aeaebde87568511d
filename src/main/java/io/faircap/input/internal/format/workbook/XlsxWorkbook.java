package io.faircap.input.internal.format.workbook;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.source.Origin;
import io.faircap.internal.TemporaryFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An .xlsx workbook, whose sheets are streamed. */
public final class XlsxWorkbook implements Workbook {
    /** The library failed on a sheet, which may be valid all the same. */
    static final class Unread extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final FaircapException refusal;

        Unread(FaircapException refusal) {
            this.refusal = refusal;
        }
    }

    private final Path path;
    private final boolean styled;
    private final boolean copied;
    private final List<Tab> tabs;

    private XlsxWorkbook(Path path, boolean styled, boolean copied, Origin origin) throws IOException {
        this.copied = copied;
        this.path = path;
        this.styled = styled;
        try (ReadableWorkbook workbook = new ReadableWorkbook(path.toFile())) {
            tabs = workbook.getSheets()
                    .map(sheet -> new Tab(sheet.getName(), sheet.getVisibility() == SheetVisibility.VISIBLE))
                    .toList();
        } catch (RuntimeException problem) {
            throw origin.unreadable(0, problem);
        }
    }

    /**
     * Hands the workbook to the reader; a second time, as a {@link UsualXlsx} copy, if the library cannot read it.
     *
     * @param parts the names of the files in its archive
     */
    public static <T> T read(Path path, List<String> parts, Origin origin, Function<Workbook, T> reader)
            throws IOException {
        if (parts.stream().noneMatch(part -> part.contains("worksheets/") && part.endsWith(".xml"))) {
            throw origin.refusal("is not an .xlsx workbook. Save the table as CSV or .xlsx.");
        }
        boolean styled = parts.stream().anyMatch(part -> part.endsWith("styles.xml"));
        try {
            return reader.apply(new XlsxWorkbook(path, styled, false, origin));
        } catch (Unread first) {
            Path copy = null;
            try {
                copy = TemporaryFiles.file(".xlsx");
                UsualXlsx.copy(path, copy);
                return reader.apply(new XlsxWorkbook(copy, styled, true, origin));
            } catch (XMLStreamException damaged) {
                throw first.refusal;
            } catch (Unread again) {
                throw again.refusal;
            } catch (IOException problem) {
                if (TemporaryFiles.fault().isPresent()) {
                    throw TemporaryFiles.failure(
                            origin.name() + " is in an unusual form, so a copy of it is made", problem);
                }
                throw problem;
            } finally {
                if (copy != null) {
                    TemporaryFiles.remove(copy);
                }
            }
        }
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public RowCursor open(String sheet, Row row) {
        try {
            return new XlsxRows(
                    new ReadableWorkbook(path.toFile(), new ReadingOptions(styled, true)), sheet, copied, row);
        } catch (IOException | RuntimeException problem) {
            throw row.origin.unreadable(0, problem);
        }
    }
}
