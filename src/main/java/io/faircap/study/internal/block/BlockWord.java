package io.faircap.study.internal.block;

import io.faircap.FaircapException;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Keyword;
import io.faircap.study.internal.session.Word;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A word that stands inside {@code portfolio { }}. */
public abstract class BlockWord extends Word {
    BlockWord(String name, String about, String example, List<Keyword<?>> keywords) {
        super(name, about, example, keywords);
    }

    /** Takes the arguments as Groovy passes them. */
    public abstract void add(PortfolioDraft draft, List<?> raw);

    /** Reads entries such as {@code AAPL: 1, JPM: -1}, none of which may have stood before. */
    final <T> void putEntries(List<?> raw, Map<String, T> into, BiFunction<String, @Nullable Object, T> reader) {
        Map<String, @Nullable Object> entries = Arguments.entries(this, raw);
        if (entries.isEmpty()) {
            throw new FaircapException(name() + " needs at least one name, as in: " + example());
        }
        entries.forEach((name, value) -> {
            if (into.put(name, reader.apply(name, value)) != null) {
                throw new FaircapException("'" + name + "' stands twice in " + name() + ".");
            }
        });
    }
}
