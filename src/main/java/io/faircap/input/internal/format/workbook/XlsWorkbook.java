package io.faircap.input.internal.format.workbook;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.source.Origin;
import io.faircap.internal.Chunks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.SheetVisibility;

/** An .xls workbook of Excel 97 or later. A sheet has at most 65,536 rows, so the whole is held in memory. */
public final class XlsWorkbook implements Workbook {
    private final HSSFWorkbook workbook;

    private XlsWorkbook(HSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    public static Workbook open(Path path, Origin origin) throws IOException {
        quietLogging();
        try (POIFSFileSystem container = new POIFSFileSystem(path.toFile(), true)) {
            if (container.getRoot().hasEntry("EncryptedPackage")) {
                throw new EncryptedDocumentException("An .xlsx workbook with a password has the container of an .xls.");
            }
            return new XlsWorkbook(new HSSFWorkbook(container.getRoot(), false));
        } catch (EncryptedDocumentException locked) {
            throw origin.refusal("is a workbook with a password. Save the table without one.");
        } catch (OldExcelFormatException old) {
            throw origin.refusal("is a workbook of Excel 95 or earlier. Save the table as CSV or .xlsx.");
        } catch (IOException | RuntimeException problem) {
            Chunks.stopIfInterrupted();
            throw new FaircapException(
                    origin.name()
                            + " is a damaged .xls workbook, or another kind of Office file. Save the table as CSV or .xlsx.",
                    problem);
        }
    }

    /** POI logs through Log4j, which complains on the console unless the host, or this, gives it a provider. */
    private static void quietLogging() {
        if (XlsWorkbook.class.getResource("/META-INF/services/org.apache.logging.log4j.spi.Provider") == null) {
            System.getProperties()
                    .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        }
    }

    @Override
    public List<Tab> tabs() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(sheet -> new Tab(
                        workbook.getSheetName(sheet), workbook.getSheetVisibility(sheet) == SheetVisibility.VISIBLE))
                .toList();
    }

    @Override
    public RowCursor open(String sheet, Row row) {
        return new XlsRows(workbook.getSheet(sheet), row);
    }
}
