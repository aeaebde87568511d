package io.faircap.dsl.internal;

import groovy.lang.Closure;
import groovy.lang.GroovyObjectSupport;
import groovy.lang.GroovyRuntimeException;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import java.util.Arrays;
import java.util.Optional;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/**
 * What the code inside {@code portfolio { }} talks to. It is the block's only delegate, so that a mistyped assignment is
 * refused, and passes on what belongs to the script around it.
 */
final class PortfolioBlock extends GroovyObjectSupport {
    private final PortfolioBuilder builder;
    private final Closure<?> block;

    PortfolioBlock(PortfolioBuilder builder, Closure<?> block) {
        this.builder = builder;
        this.block = block;
    }

    @Nullable
    Object run() {
        Closure<?> delegating = block.rehydrate(this, block.getOwner(), block.getThisObject());
        delegating.setResolveStrategy(Closure.DELEGATE_ONLY);
        return delegating.call();
    }

    @Override
    public @Nullable Object invokeMethod(String name, Object arguments) {
        Optional<Word> word = Word.find(name);
        if (word.isPresent() && word.get().inBlock()) {
            builder.add(word.get(), Arrays.asList(InvokerHelper.asArray(arguments)));
            return this;
        }
        if (word.isPresent()) {
            throw new FaircapException(
                    name + " belongs after the portfolio block, not inside it. Is a closing } missing?");
        }
        try {
            return InvokerHelper.invokeMethod(block.getOwner(), name, arguments);
        } catch (GroovyRuntimeException failure) {
            Throwable cause = failure instanceof MissingMethodException ? failure : failure.getCause();
            throw cause instanceof MissingMethodException missing
                            && missing.getMethod().equals(name)
                    ? unknown(name, missing)
                    : failure;
        }
    }

    private static FaircapException unknown(String name, Throwable cause) {
        if (name.equals("long") || name.equals("short")) {
            return new FaircapException("For a position, write: positions AAPL: 1, JPM: -1", cause);
        }
        return new FaircapException(
                Word.PNL.paramNames().contains(name)
                        ? name
                                + " is an option of the source. Write it on the source's line, after a comma: pnl 'desk.csv', "
                                + name + ": ..."
                        : "A portfolio has no word '" + name + "'." + Phrases.suggestion(name, Word.texts(true))
                                + " Its words are " + Phrases.list(Word.texts(true)) + ".",
                cause);
    }

    @Override
    public @Nullable Object getProperty(String name) {
        try {
            return InvokerHelper.getProperty(block.getOwner(), name);
        } catch (MissingPropertyException missing) {
            if (Word.find(name).filter(Word::inBlock).isPresent()) {
                throw new FaircapException(
                        name
                                + " has no arguments here. A list needs parentheses, as in pnl([[1, 2]]), and a name with a space needs quotes.",
                        missing);
            }
            throw missing;
        }
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        throw new FaircapException("Nothing is assigned with = inside a portfolio block. "
                + (Word.find(name).isPresent()
                        ? "Leave out the = after " + name + "."
                        : "An option follows its source, as in pnl 'desk.csv', last: 500; a variable of your own needs def: def "
                                + name + " = ..."));
    }
}
