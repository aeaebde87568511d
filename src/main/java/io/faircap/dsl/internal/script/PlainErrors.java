package io.faircap.dsl.internal.script;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import io.faircap.internal.keyword.Kinds;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.codehaus.groovy.runtime.typehandling.GroovyCastException;

/** Puts failures into an analyst's words, without the names of Java or Groovy classes. */
public final class PlainErrors {
    private static final Pattern CLASS_NAME = Pattern.compile(
            "(\\[+L)?\\b(?:(?:java|groovy|org\\.codehaus|org\\.apache|io\\.faircap)(?:\\.[a-z0-9_]+)*\\.[A-Z][\\w$]*|FaircapStudy[\\w$]*);?");

    private PlainErrors() {}

    static String withoutClassNames(String message) {
        return CLASS_NAME.matcher(message).replaceAll(match -> Kinds.of(match.group()));
    }

    static String general(Throwable failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), "");
        if (failure instanceof FaircapException) {
            return message;
        }
        if (failure instanceof CancellationException || failure instanceof InterruptedException) {
            return "Interrupted.";
        }
        if (failure instanceof OutOfMemoryError) {
            return Phrases.outOfMemory();
        }
        if (failure instanceof StackOverflowError) {
            return "Something here calls itself without end.";
        }
        if (failure instanceof NullPointerException && message.contains("null object")) {
            return "A value here is null (empty): " + message.replace("null object", "it")
                    + ". If it comes from params, pass it with -P.";
        }
        if (failure instanceof UnsupportedOperationException
                || failure instanceof groovy.lang.ReadOnlyPropertyException) {
            return "This is read-only. Work on a copy, such as list.toSorted() or list.collect { ... }.";
        }
        if (failure instanceof GroovyCastException) {
            return withoutClassNames(message.replaceFirst(
                    "(?s)Cannot cast object '(.*)' with class '.*?' to class '(.*?)'.*", "'$1' cannot be used as $2."));
        }
        if (message.startsWith("Ambiguous method overloading") || failure instanceof NullPointerException) {
            return "A value here is null (empty), where a number or a name was needed.";
        }
        if (message.startsWith("Cannot compare") && message.contains("ScriptAllocation")) {
            return "Allocations have no order. Compare their totals, or write a.max(b) or a.min(b).";
        }
        if (failure instanceof java.util.IllegalFormatException) {
            return "The format does not fit its values: %d is for whole numbers, %f for decimal ones and %s for anything.";
        }
        if (failure instanceof IndexOutOfBoundsException) {
            return "An index is beyond the end of its list, whose items are counted from 0 ("
                    + withoutClassNames(message) + ").";
        }
        if (failure instanceof NumberFormatException) {
            return "A value here is not a finite number.";
        }
        return message.isBlank()
                ? "This failed without saying why. --debug shows where."
                : withoutClassNames(message.stripTrailing());
    }
}
