package io.faircap.input.internal.read;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.DateReader;
import io.faircap.input.internal.cell.LineSpan;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.ScanRequest;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.guess.Frame;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Posts the lines of some nights, and hands each night on after its last line. Where the nights are mixed, it goes through the
 * table several times, each time for as many nights as fit in memory.
 *
 * @param frame the table as lines of dates
 * @param part the source of any one night
 * @param remarks those on the whole source, so far
 */
record NightPass(Frame frame, Plan plan, Source part, boolean byDay, Supplier<Remarks> remarks, Taker taker) {
    private static final int LINES_BETWEEN_LOOKS = 128;

    interface Taker {
        void take(long date, Map<Map<String, String>, SourceTable> slices);
    }

    private Source sourceOf(long night) {
        return part.with(
                part.options().with(SourceKeywords.NIGHT, night % Times.DAY == 0 ? Times.close(night) : night));
    }

    /** Lets the source leave out the lines of other nights. */
    static ScanRequest narrowed(ScanRequest request, Frame frame, Map<Long, LineSpan> nights) {
        LineSpan lines = nights.values().stream().reduce(LineSpan::and).orElseThrow();
        DateReader dates = new DateReader(requireNonNull(frame.dates()));
        ScanRequest within =
                request.within(new ScanRequest.Nights(lines, frame.keys().places()));
        return lines.isWhole()
                ? within
                : within.filtering(frame.keys().places(), line -> nights.containsKey(dates.time(line)));
    }

    /** It holds at most so many numbers at once. */
    void readAll(Map<Long, LineSpan> nights, long mostCells) {
        Map<Long, LineSpan> left = new TreeMap<>(nights);
        for (int most = left.size(); !left.isEmpty(); ) {
            Map<Long, LineSpan> tried = new HashMap<>();
            left.entrySet().stream().limit(most).forEach(night -> tried.put(night.getKey(), night.getValue()));
            Set<Long> read = read(tried, mostCells);
            read.forEach(left::remove);
            most = read.size() < tried.size() ? read.size() : most;
        }
    }

    /** The dates that fitted in memory. There is at least one. */
    private Set<Long> read(Map<Long, LineSpan> nights, long mostCells) {
        Set<Long> unseen = new HashSet<>(nights.keySet());
        Set<Long> read = new HashSet<>(unseen);
        TreeMap<Long, SliceReader> open = new TreeMap<>();
        PriorityQueue<Long> ending = new PriorityQueue<>(Comparator.comparingLong(
                date -> requireNonNull(nights.get(date)).last()));
        Remarks own = new Remarks();
        Consumer<Long> close = date -> {
            try {
                taker.take(
                        date,
                        requireNonNull(open.remove(date)).close(remarks.get().add(own)));
            } catch (FaircapException fault) {
                throw dated(fault, date);
            }
        };
        DateReader dates = new DateReader(requireNonNull(frame.dates()));
        ScanRequest request = narrowed(new Posting(plan, part, byDay).request(), frame, nights);
        try (Body body = new Body(plan.frame(), frame.filters(), request, own)) {
            long count = 0;
            for (Row line = body.next(); line != null; line = body.next()) {
                while (!ending.isEmpty()
                        && requireNonNull(nights.get(ending.peek())).last() < line.line()) {
                    close.accept(ending.remove());
                }
                long date = dates.time(line);
                SliceReader night = open.get(date);
                if (night == null && unseen.remove(date)) {
                    night = new SliceReader(plan, sourceOf(date), byDay);
                    open.put(date, night);
                    ending.add(date);
                }
                if (night != null) {
                    post(night, line, body, date);
                }
                if (open.size() > 1 && ++count % LINES_BETWEEN_LOOKS == 0) {
                    shed(open, mostCells).forEach(later -> {
                        ending.remove(later);
                        read.remove(later);
                    });
                }
            }
            if (frame.input().stretches().isEmpty()) {
                body.finish(line -> false);
            } else {
                body.lines.tell();
            }
        }
        while (!ending.isEmpty()) {
            close.accept(ending.remove());
        }
        if (!unseen.isEmpty()) {
            throw frame.origin()
                    .refusal("has lost the lines of " + Times.label(Collections.min(unseen))
                            + " while it was read. If it is being written, wait until that is done.");
        }
        return read;
    }

    /** Gives up the latest nights until the others fit. */
    private static List<Long> shed(TreeMap<Long, SliceReader> open, long mostCells) {
        List<Long> dates = new ArrayList<>();
        for (long cells = open.values().stream().mapToLong(SliceReader::cells).sum();
                cells > mostCells && open.size() > 1; ) {
            dates.add(open.lastKey());
            cells -= open.pollLastEntry().getValue().cells();
        }
        return dates;
    }

    private static void post(SliceReader night, Row line, Body body, long date) {
        try {
            night.post(line, body);
        } catch (FaircapException fault) {
            throw dated(fault, date);
        }
    }

    private static FaircapException dated(FaircapException fault, long date) {
        return new FaircapException(
                fault.getMessage() + " This is in the vectors of " + Times.label(date) + ".", fault);
    }
}
