package io.faircap.dsl.internal;

import groovy.lang.Closure;
import groovy.lang.GroovyObjectSupport;
import groovy.lang.GroovyRuntimeException;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import groovy.lang.Script;
import io.faircap.FaircapException;
import io.faircap.internal.keyword.Keyword;
import io.faircap.study.internal.Vocabulary;
import io.faircap.study.internal.block.BlockVocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/**
 * What the code inside {@code portfolio { }} talks to. It is the block's only delegate, so that a mistyped assignment is
 * refused, and passes on what belongs to the script around it.
 */
final class PortfolioBlock extends GroovyObjectSupport {
    private final BiConsumer<String, List<?>> words;
    private final Closure<?> block;

    PortfolioBlock(BiConsumer<String, List<?>> words, Closure<?> block) {
        this.words = words;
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
        boolean isWord = Vocabulary.isReserved(name) || !isStudysOwn(name);
        if (isWord && BlockVocabulary.names().contains(name)) {
            words.accept(name, Arrays.asList(InvokerHelper.asArray(arguments)));
            return this;
        }
        if (isWord && Vocabulary.verb(name).isPresent()) {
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

    private boolean isStudysOwn(String name) {
        return block.getThisObject() instanceof Script script
                && (Arrays.stream(script.getClass().getDeclaredMethods())
                                .anyMatch(method -> method.getName().equals(name))
                        || (script.getBinding().hasVariable(name)
                                && script.getBinding().getVariable(name) instanceof Closure));
    }

    private static FaircapException unknown(String name, Throwable cause) {
        if (name.equals("long") || name.equals("short")) {
            return new FaircapException("For a position, write: positions AAPL: 1, JPM: -1", cause);
        }
        return new FaircapException(
                Keyword.names(BlockVocabulary.PNL.keywords()).contains(name)
                        ? name
                                + " is an option of the source. Write it on the source's line, after a comma: pnl 'desk.csv', "
                                + name + ": ..."
                        : BlockVocabulary.unknown(name),
                cause);
    }

    @Override
    public @Nullable Object getProperty(String name) {
        try {
            return InvokerHelper.getProperty(block.getOwner(), name);
        } catch (MissingPropertyException missing) {
            if (BlockVocabulary.names().contains(name)) {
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
                + (Vocabulary.find(name).isPresent()
                        ? "Leave out the = after " + name + "."
                        : "An option follows its source, as in pnl 'desk.csv', last: 500; a variable of your own needs def: def "
                                + name + " = ..."));
    }
}
