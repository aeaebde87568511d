package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.internal.Chunks;
import io.faircap.internal.keyword.Keyword;
import io.faircap.study.internal.session.Session;
import io.faircap.study.internal.session.Word;
import java.util.List;

/** A word that stands outside the portfolio block. */
public abstract class Verb extends Word {
    /** Where a verb may stand, and what becomes of its value. */
    public enum Role {
        /** It prints or writes its answer, and only a study may use it. */
        ACTION,
        /** A plugin may use it too. */
        DEFINITION,
        /** It only makes a value, so even an estimator may use it. */
        FUNCTION
    }

    Verb(String name, String about, String example, List<Keyword<?>> keywords) {
        super(name, about, example, keywords);
    }

    public Role role() {
        return Role.ACTION;
    }

    /** Takes the arguments as Groovy passes them: the named options as a first map, and then the other values. */
    public final Object call(Session session, List<?> raw) {
        if (role() != Role.FUNCTION && session.isEstimating()) {
            throw new FaircapException(
                    "An estimator cannot use " + name()
                            + ", which would let it see the future. It has its window: w.allocate('historical'), w.totals, w.column(...).");
        }
        Chunks.stopIfInterrupted();
        return role() == Role.FUNCTION
                ? act(session, raw)
                : Chunks.within(
                        session.settings().threads(),
                        () -> session.workspace().readingSteadily(() -> act(session, raw)));
    }

    abstract Object act(Session session, List<?> raw);
}
