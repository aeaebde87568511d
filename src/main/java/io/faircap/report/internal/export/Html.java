package io.faircap.report.internal.export;

import io.faircap.internal.Phrases;
import io.faircap.report.internal.Printable;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.List;

/** Builds a page in which all text is escaped. */
final class Html {
    private static final int LONGEST_UNBROKEN = 24;

    private final StringBuilder page = new StringBuilder();

    /** Markup of the report's own, never text from a study or a file. */
    Html markup(String markup) {
        page.append(markup);
        return this;
    }

    Html text(String text) {
        Printable.lines(text).chars().forEach(character -> {
            if ("<>&\"'".indexOf(character) >= 0) {
                page.append("&#").append(character).append(';');
            } else {
                page.append((char) character);
            }
        });
        return this;
    }

    Html element(String tag, String cssClass, String text) {
        return markup("<" + tag + (cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"") + ">")
                .text(text)
                .markup("</" + tag + ">\n");
    }

    void findings(List<Section.Finding> findings) {
        findings.forEach(finding -> element("p", "finding " + Phrases.word(finding.tone()), finding.text()));
    }

    Html table(Table table) {
        if (!table.caption().isEmpty()) {
            element("h3", "", table.caption());
        }
        markup("<div class=\"scroll\" tabindex=\"0\"><table><thead><tr>");
        table.columns().forEach(column -> element("th", column.numeric() ? "number" : "", column.label()));
        markup("</tr></thead><tbody>");
        List<Table.Column> columns = table.columns();
        for (Table.Row row : table.rows(true)) {
            markup("<tr class=\"" + Phrases.word(row.role()) + "\""
                    + (table.isTree()
                            ? " data-depth=\"" + row.depth() + "\" style=\"--depth:" + row.depth() + "\""
                            : "")
                    + (row.closed() ? " hidden>" : ">"));
            for (int column = 0; column < columns.size(); column++) {
                cell(
                        column < row.cells().size() ? row.cells().get(column) : Table.Cell.bar(0),
                        columns.get(column).numeric());
            }
            markup("</tr>");
        }
        markup("</tbody></table></div>\n");
        table.notes().forEach(note -> element("p", "note", note));
        return this;
    }

    private void cell(Table.Cell cell, boolean numeric) {
        if (cell.bar() == 0) {
            element(
                    "td",
                    (numeric ? "number" : Phrases.word(cell.tone()))
                            + (cell.text().length() > LONGEST_UNBROKEN ? " long" : ""),
                    cell.text());
        } else {
            markup("<td><span class=\"bar" + (cell.bar() < 0 ? " negative" : "") + "\" style=\"width:"
                    + Math.round(80 * Math.abs(cell.bar())) + "px\"></span></td>");
        }
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
