package io.faircap.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.faircap.estimator.Attribution;
import io.faircap.report.Result;
import java.io.StringWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptEngineTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private static ScriptEngine engine(Writer out, Writer err) {
        ScriptEngine engine = new ScriptEngineManager().getEngineByName("faircap");
        engine.getContext().setWriter(out);
        engine.getContext().setErrorWriter(err);
        return engine;
    }

    @Test
    void readsTheHostsBindingsAndReturnsTheLastVerb() throws ScriptException {
        ScriptEngine engine = engine(out, err);
        engine.put("hostMatrix", new double[][] {{-3, 1}, {1, 1}});
        engine.put("hostNames", new String[] {"A", "B"});
        Result result =
                (Result) engine.eval("portfolio { pnl hostMatrix, names: hostNames }; kept = allocate; println 'done'");
        assertThat(result.get("total")).isEqualTo(2.0);
        assertThat(result.unwrap(Attribution.class).allocation().capital("A")).isEqualTo(3);
        assertThat(result.toMap()).containsEntry("kind", "allocation");
        assertThat(engine.get("kept")).isSameAs(result);
        assertThat(out.toString()).contains("Allocation by nonparametric", "done");
        assertThat(err.toString()).startsWith("warning: The tail");
        assertThat(((Result) engine.eval("allocate using: 'mean'")).get("total"))
                .isEqualTo(0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"allocate", "allocate alpha: 5%", "assert false", "throw new IOException('x')"})
    void errorsAreScriptExceptionsWithTheirLine(String code) {
        assertThatThrownBy(() -> engine(out, err).eval("def a = 1\n" + code))
                .isInstanceOfSatisfying(
                        ScriptException.class,
                        error -> assertThat(error.getLineNumber()).isEqualTo(2));
    }

    @Test
    void aCompiledStudyRunsOnManyBindings() throws ScriptException {
        CompiledScript study = ((Compilable) engine(out, err)).compile("portfolio { pnl([A: [loss]]) }; allocate");
        for (double loss : List.of(-1.0, -7.0)) {
            assertThat(((Result) study.eval(new SimpleBindings(new HashMap<>(Map.of("loss", loss))))).get("total"))
                    .isEqualTo(-loss);
        }
    }

    @Test
    void enginesShareNoState() throws ScriptException {
        engine(out, err).eval("estimator('mine') { w -> [1] }; portfolio { pnl([A: [1]]) }");
        assertThatThrownBy(() -> engine(out, err).eval("allocate")).hasMessageContaining("no portfolio yet");
        assertThatThrownBy(() -> engine(out, err).eval("portfolio { pnl([A: [1]]) }; allocate using: 'mine'"))
                .hasMessageContaining("no estimator 'mine'");
    }

    private static String study(int seed) {
        StringWriter printed = new StringWriter();
        ScriptEngine engine = engine(printed, printed);
        engine.put("seed", seed);
        try {
            Result last = (Result) engine.eval("""
                    estimator('own') { w -> w.allocate('gaussian-fair') * seed }
                    portfolio { simulate 'student-t', covariance: [[1, 0], [0, 2]], days: 2000, seed: seed }
                    allocate using: 'own'; audit trials: 1000; compare using: ['own', 'filtered']""");
            return printed.toString() + last.toMap();
        } catch (ScriptException failure) {
            throw new IllegalStateException(failure);
        }
    }

    @Test
    void eightEnginesOnEightThreadsGiveWhatOneDoes() {
        List<CompletableFuture<String>> together = IntStream.rangeClosed(1, 8)
                .mapToObj(seed -> CompletableFuture.supplyAsync(() -> study(seed), work -> new Thread(work).start()))
                .toList();
        assertThat(together.stream().map(CompletableFuture::join).toList())
                .doesNotHaveDuplicates()
                .isEqualTo(IntStream.rangeClosed(1, 8)
                        .mapToObj(ScriptEngineTest::study)
                        .toList());
    }
}
