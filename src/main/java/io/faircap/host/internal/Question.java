package io.faircap.host.internal;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Window;
import io.faircap.estimator.internal.WindowAccess;
import io.faircap.internal.Access;
import io.faircap.portfolio.Timeline;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** A call of one of the host's functions: an estimator on a window, or a density at a level. The engine waits for the answer. */
public final class Question {

    /** The names are empty where the numbers are in the window's order. */
    record Answer(List<String> names, List<Double> numbers, OptionalDouble valueAtRisk) {}

    private final int function;
    private final @Nullable Window window;
    private final double level;
    private final CompletableFuture<Answer> answer = new CompletableFuture<>();

    Question(int function, Window window) {
        this.function = function;
        this.window = window;
        this.level = window.measure().alpha().orElse(Double.NaN);
    }

    Question(int function, double level) {
        this.function = function;
        this.window = null;
        this.level = level;
    }

    Answer askThrough(Job job) {
        job.post("question", this);
        try {
            return answer.get();
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted.");
        } catch (ExecutionException refused) {
            throw (FaircapException) requireNonNull(refused.getCause());
        }
    }

    /** The number under which the host keeps the function. */
    public int function() {
        return function;
    }

    public boolean hasWindow() {
        return window != null;
    }

    /** A density's argument, or a window's alpha; NaN for a mixture. */
    public double level() {
        return level;
    }

    public String[] names() {
        return requireNonNull(window).names().toArray(String[]::new);
    }

    /** Column after column. */
    public double[] values() {
        Window rows = requireNonNull(window);
        double[] values = new double[rows.days() * rows.names().size()];
        for (int column = 0; column < rows.names().size(); column++) {
            System.arraycopy(rows.column(column), 0, values, column * rows.days(), rows.days());
        }
        return values;
    }

    public double[] probabilities() {
        return requireNonNull(window).probabilities();
    }

    /** As year-month-day; empty where the window has none. */
    public String date() {
        return requireNonNull(window).date().map(LocalDate::toString).orElse("");
    }

    /** The allocation of the day before, in the order of the names; empty on the first day. */
    public double[] previous() {
        return requireNonNull(window).previous().map(Allocation::toArray).orElse(new double[0]);
    }

    public String previousDate() {
        return requireNonNull(window)
                .previous()
                .flatMap(Allocation::date)
                .map(LocalDate::toString)
                .orElse("");
    }

    public boolean isDated() {
        return labels().isDated();
    }

    /** Each row's seconds since 1970, or else its number; none where the rows were drawn. */
    public double[] keys() {
        Timeline labels = labels();
        double[] keys = new double[labels.size()];
        Arrays.setAll(
                keys, row -> labels.isDated() ? labels.time(row).toEpochSecond(ZoneOffset.UTC) : labels.number(row));
        return keys;
    }

    private Timeline labels() {
        return ((WindowAccess<Window>) Access.to(Window.class)).labels(requireNonNull(window));
    }

    /** The names may be empty, for the window's order, and so may the value-at-risk. */
    public void answer(String[] names, double[] numbers, double[] valueAtRisk) {
        answer.complete(new Answer(
                List.of(names),
                Arrays.stream(numbers).boxed().toList(),
                Arrays.stream(valueAtRisk).findFirst()));
    }

    /** The engine then fails with this reason, after the estimator's name and the day. */
    public void refuse(String reason) {
        answer.completeExceptionally(new FaircapException(reason));
    }
}
