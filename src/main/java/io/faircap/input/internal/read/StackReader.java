package io.faircap.input.internal.read;

import io.faircap.Execution;
import io.faircap.input.internal.cell.LineSpan;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.ScanRequest;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.cell.VectorText;
import io.faircap.input.internal.format.FileOpener;
import io.faircap.input.internal.guess.Frame;
import io.faircap.input.internal.guess.Guess;
import io.faircap.input.internal.guess.Outline;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.guess.SampleRow;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Selection;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Chunks;
import io.faircap.internal.HeapBudget;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads a table that holds a whole table for each date of {@code asOf:}. One plan serves them all, in whatever layout they have. */
public final class StackReader {
    private final Frame frame;

    private final Remarks remarks;
    private final Source part;
    private final SortedMap<Long, LineSpan> nights = new TreeMap<>();

    /** What finding the nights has shown of the whole table. */
    private final Remarks surveyed = new Remarks();

    /** Is told of each night that has been read, from any thread. */
    public interface Progress {
        void read(int nights, int all);
    }

    private StackReader(Frame frame, Source source, Remarks remarks) {
        this.frame = frame;
        this.remarks = remarks;
        part = source.without(SourceKeywords.FROM, SourceKeywords.TO, SourceKeywords.LAST, SourceKeywords.COLUMNS);
        try (Body body = new Body(
                frame, frame.filters(), ScanRequest.of(List.of(), List.of(), true, List.of(), false), surveyed)) {
            while (body.next() != null) {
                nights.merge(body.lines.time, body.span(), LineSpan::and);
            }
            body.finish(line -> false);
        }
        choose(source.options());
    }

    /**
     * Keeps only what is made of each table, which may be on any thread.
     *
     * @param source whose {@code from:}, {@code to:} and {@code last:} choose among the dates, and whose {@code columns:} need not be in each table
     */
    public static <T> SortedMap<Long, T> read(
            Source source,
            Limits limits,
            Execution execution,
            Progress progress,
            Function<Map<Map<String, String>, SourceTable>, T> make) {
        Selection selection = Selection.ofEach(source.options());
        return FileOpener.read(source, limits, (input, remarks) -> {
            StackReader stack = new StackReader(Guess.nights(input, source, selection, remarks), source, remarks);
            List<SampleRow> sample = stack.sample();
            Plan plan = Guess.plan(stack.frame, sample, stack.part, selection, remarks);
            Execution fitting =
                    execution.withThreads(Math.min(execution.threads(), stack.mostAtOnce(plan, sample.get(0))));
            return Clocks.read(byDay -> {
                SortedMap<Long, T> tables = new ConcurrentSkipListMap<>();
                stack.carryOut(plan, byDay, fitting, (date, slices) -> {
                    tables.put(date, make.apply(slices));
                    progress.read(tables.size(), stack.nights.size());
                });
                return tables;
            });
        });
    }

    private void choose(ReadOptions options) {
        String span = Times.label(nights.firstKey()) + " to " + Times.label(nights.lastKey());
        nights.keySet().removeIf(date -> !options.spans(date));
        int wanted = Objects.requireNonNullElse(options.last, Math.max(1, nights.size()));
        if (nights.size() < wanted) {
            throw frame.origin()
                    .refusal("has vectors from " + span + ", of which from: and to: leave "
                            + Phrases.count(nights.size(), "date")
                            + (wanted == 1 ? "." : ", not the " + wanted + " of last:."));
        }
        while (nights.size() > wanted) {
            nights.remove(nights.firstKey());
        }
    }

    /** The first lines of the first date that has as many as any. */
    private List<SampleRow> sample() {
        Map.Entry<Long, LineSpan> fullest = Collections.max(
                nights.entrySet(),
                Comparator.<Map.Entry<Long, LineSpan>>comparingLong(
                                night -> Math.min(night.getValue().count(), Outline.DATA_ROWS))
                        .thenComparingLong(night -> -night.getValue().first()));
        ScanRequest all =
                ScanRequest.of(IntStream.range(0, frame.width()).boxed().toList(), List.of(), false, List.of(), false);
        LineSpan span = fullest.getValue();
        long wanted = Math.min(span.count(), Outline.DATA_ROWS);
        // The driver takes thousands of vectors at a time, and slowly.
        LineSpan lines = span.isWhole() ? new LineSpan(span.first(), span.first() + wanted - 1, wanted) : span;
        ScanRequest first = NightPass.narrowed(all, frame, Map.of(fullest.getKey(), lines));
        List<SampleRow> sample = new ArrayList<>();
        try (Body body = new Body(frame, frame.filters(), first, new Remarks())) {
            for (Row line; sample.size() < wanted && (line = body.next()) != null; ) {
                if (body.lines.time == fullest.getKey()) {
                    sample.add(SampleRow.of(line));
                }
            }
        }
        return sample;
    }

    /** Rates remember which were used last, and so need the nights in order. Sums are taken to be small. */
    private int mostAtOnce(Plan plan, SampleRow line) {
        long lines = nights.values().stream().mapToLong(LineSpan::count).max().orElseThrow();
        int amounts = plan.vectors() == VectorText.Place.IN_A_CELL
                ? VectorText.length(line.cell(plan.amounts().get(0).index()))
                : plan.amounts().size();
        return part.options().exchange != null ? 1 : HeapBudget.tablesOf(part.options().sum ? 1 : lines * amounts);
    }

    /** Each night goes to the stretch in which it starts. */
    private void carryOut(Plan plan, boolean byDay, Execution execution, NightPass.Taker taker) {
        NavigableSet<Long> starts = new TreeSet<>(frame.input().stretches());
        SortedMap<Long, SortedMap<Long, LineSpan>> byStretch = new TreeMap<>();
        nights.forEach((date, lines) -> byStretch
                .computeIfAbsent(Objects.requireNonNullElse(starts.floor(lines.first()), 0L), start -> new TreeMap<>())
                .put(date, lines));
        List<SortedMap<Long, LineSpan>> shares = List.copyOf(byStretch.values());
        NightPass pass =
                new NightPass(frame, plan, part, byDay, () -> remarks.copy().add(surveyed), taker);
        long room = HeapBudget.cells() / Math.min(execution.threads(), shares.size());
        Chunks.runQuietly(execution, shares.size(), 1, (at, next) -> pass.readAll(shares.get(at), room));
    }
}
