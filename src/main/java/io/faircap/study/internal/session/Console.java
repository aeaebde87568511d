package io.faircap.study.internal.session;

import io.faircap.internal.Notices;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Printable;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.TextRenderer;
import io.faircap.report.internal.View;
import java.io.PrintWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * Where a session's output goes: results to one writer, and everything else to the other.
 *
 * @param text sets the results; null where they are to be written as JSON at the end
 * @param showsProgress whether {@code err} is a terminal
 */
public record Console(
        PrintWriter out, PrintWriter err, @Nullable TextRenderer text, boolean showsProgress, WarningLog log)
        implements Notices {
    public Console(PrintWriter out, PrintWriter err, @Nullable TextRenderer text, boolean showsProgress) {
        this(out, err, text, showsProgress, new WarningLog());
    }

    /** Without colour or progress, as for a host. */
    public static Console plain(Writer out, Writer err) {
        return new Console(
                new PrintWriter(out, true), new PrintWriter(err, true), new TextRenderer(false, true), false);
    }

    public static Console silent() {
        return plain(Writer.nullWriter(), Writer.nullWriter());
    }

    public void show(View result, int mostRows) {
        if (text != null && mostRows > 0) {
            show(result.section(mostRows));
        }
        result.warnings().forEach(this::warning);
    }

    public void show(Section section) {
        if (text != null) {
            text.render(section).lines().forEach(out::println);
            out.println();
            out.flush();
        }
    }

    /** For the script's own printing, which must stay out of the JSON. */
    public PrintWriter printing() {
        return text == null ? err : out;
    }

    @Override
    public void note(String message) {
        remark("note: " + message);
    }

    @Override
    public void warning(String message) {
        warn(Alert.warning(Alert.WARNING, message));
    }

    @Override
    public void warning(String kind, @Nullable Topic topic, String message) {
        warn(
                topic == null
                        ? Alert.warning(kind, message)
                        : Alert.warning(kind, topic.name(), topic.subject(), message));
    }

    private void warn(Alert warning) {
        log.add(warning);
        remark("warning: " + warning.text());
    }

    public void error(String message) {
        remark("error: " + message);
    }

    private void remark(String message) {
        out.flush();
        Printable.lines(message).lines().forEach(err::println);
        err.flush();
    }
}
