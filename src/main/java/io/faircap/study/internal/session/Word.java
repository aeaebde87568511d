package io.faircap.study.internal.session;

import io.faircap.internal.keyword.Keyword;
import io.faircap.internal.keyword.Signature;
import java.util.List;
import java.util.Optional;

/** A word of the language. Reading, checking, help and completion all derive from what it declares. */
public abstract class Word implements Signature {
    private final String name;
    private final String about;
    private final String example;
    private final List<Keyword<?>> keywords;

    protected Word(String name, String about, String example, List<Keyword<?>> keywords) {
        this.name = name;
        this.about = about;
        this.example = example;
        this.keywords = keywords;
    }

    @Override
    public final String name() {
        return name;
    }

    public final String about() {
        return about;
    }

    @Override
    public final String example() {
        return example;
    }

    @Override
    public final List<Keyword<?>> keywords() {
        return keywords;
    }

    /** What follows the word without a name, such as a path, as far as the prompt can offer it. */
    public Optional<Keyword<?>> subject() {
        return Optional.empty();
    }

    /** For a word that takes entries such as {@code AAPL: 1}: what the prompt offers before the colon. */
    public Keyword.Offer entryNames() {
        return Keyword.Offer.NOTHING;
    }

    /** The same after the colon. */
    public Keyword.Offer entryValues() {
        return Keyword.Offer.NOTHING;
    }

    protected static Optional<Keyword<?>> aPath() {
        return Optional.of(Keyword.any("path", "a file").offering(Keyword.Offer.PATHS));
    }
}
