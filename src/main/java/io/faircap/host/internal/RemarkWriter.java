package io.faircap.host.internal;

import java.io.Writer;
import java.util.List;
import java.util.function.BiConsumer;

/** Sorts what a console writes into the host's events. A console flushes before and after each remark. */
final class RemarkWriter extends Writer {
    private final StringBuilder pending = new StringBuilder();
    private final BiConsumer<String, String> events;

    RemarkWriter(BiConsumer<String, String> events) {
        this.events = events;
    }

    @Override
    public synchronized void write(char[] text, int from, int length) {
        if (length > 2 && text[from] == '\r' && text[from + length - 1] == '\r') {
            events.accept("progress", new String(text, from, length));
        } else {
            pending.append(text, from, length);
        }
    }

    @Override
    public synchronized void flush() {
        String text = pending.toString().replace(System.lineSeparator(), "\n");
        pending.setLength(0);
        for (String kind : List.of("note", "warning")) {
            if (text.startsWith(kind + ": ")) {
                events.accept(kind, text.substring(kind.length() + 2).stripTrailing());
                return;
            }
        }
        if (!text.isEmpty()) {
            events.accept("print", text);
        }
    }

    @Override
    public void close() {
        flush();
    }
}
