package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.CellMap;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.ScanRequest;
import io.faircap.input.internal.guess.Header;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.internal.data.Labels;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Posts each line to the table of its values in the columns of {@code slices:}. Without those, there is one table. */
final class SliceReader {
    private record Slice(Map<String, String> labels, Posting posting) {}

    private final Plan plan;
    private final Supplier<Posting> postings;
    private final Map<Map<String, String>, Slice> slices = new LinkedHashMap<>();
    private final CellMap<Slice> byCells;
    private Posting last;

    SliceReader(Plan plan, Source source, boolean byDay) {
        this.plan = plan;
        postings = () -> new Posting(plan, source, byDay);
        byCells =
                new CellMap<>(plan.stated().slices, plan.frame().input().limits.columns(), this::slice);
        last = postings.get();
        if (plan.stated().slices.isEmpty()) {
            slices.put(Map.of(), new Slice(Map.of(), last));
        }
    }

    ScanRequest request() {
        return last.request();
    }

    /** In one pass over all the lines. */
    Map<Map<String, String>, SourceTable> read(Remarks remarks) {
        if (plan.amounts().isEmpty() && !plan.offered().isEmpty()) {
            return close(remarks);
        }
        try (Body body = new Body(plan.frame(), plan.frame().filters(), request(), remarks)) {
            body.leaveTo(plan.stated().slices.isEmpty() ? last.repeats() : null);
            for (Row line = body.next(); line != null; line = body.next()) {
                post(line, body);
                last.postPlain(body);
            }
            last.finish(body);
        }
        return close(remarks);
    }

    void post(Row line, Body body) {
        // The cells of a ragged line may have slipped, so it goes to be judged with the line before it.
        if (!plan.stated().slices.isEmpty()
                && (slices.isEmpty() || !plan.frame().isRagged(line))) {
            last = byCells.get(line).posting;
        }
        last.post(line, body);
    }

    private Slice slice(Row line) {
        Map<String, String> labels = new LinkedHashMap<>();
        for (Column column : plan.stated().slices) {
            if (line.isEmpty(column.index())) {
                throw line.refusal(
                        "the column " + column.quoted()
                                + " is empty, so the amounts belong to no slice. Fill it in, or leave such lines out with where:.");
            }
            labels.put(column.name(), Header.tidy(line.cell(column.index())));
        }
        return slices.computeIfAbsent(Labels.keys(labels), key -> new Slice(labels, postings.get()));
    }

    long cells() {
        return slices.values().stream()
                .mapToLong(slice -> slice.posting.cells())
                .sum();
    }

    /** Each slice's table by its labels. */
    Map<Map<String, String>, SourceTable> close(Remarks ofSource) {
        Map<Map<String, String>, SourceTable> closed = new LinkedHashMap<>();
        slices.values().forEach(slice -> closed.put(slice.labels, slice.posting.close(ofSource)));
        return closed;
    }
}
