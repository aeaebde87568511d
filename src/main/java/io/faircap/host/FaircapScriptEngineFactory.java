package io.faircap.host;

import io.faircap.study.internal.config.Installation;
import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Offers the study language to any {@code javax.script} host, under the name {@code faircap}. */
public final class FaircapScriptEngineFactory implements ScriptEngineFactory {
    private static final String NAME = "faircap";

    @Override
    public ScriptEngine getScriptEngine() {
        return new FaircapScriptEngine(this);
    }

    @Override
    public String getEngineName() {
        return NAME;
    }

    @Override
    public String getEngineVersion() {
        return Installation.version();
    }

    @Override
    public List<String> getExtensions() {
        return List.of(NAME);
    }

    @Override
    public List<String> getMimeTypes() {
        return List.of("application/x-faircap");
    }

    @Override
    public List<String> getNames() {
        return List.of(NAME);
    }

    @Override
    public String getLanguageName() {
        return NAME;
    }

    @Override
    public String getLanguageVersion() {
        return getEngineVersion();
    }

    /** THREADING is null: an engine holds one study, so each thread should have its own. */
    @Override
    public @Nullable Object getParameter(String key) {
        return switch (key) {
            case ScriptEngine.NAME, ScriptEngine.ENGINE, ScriptEngine.LANGUAGE -> NAME;
            case ScriptEngine.ENGINE_VERSION, ScriptEngine.LANGUAGE_VERSION -> getEngineVersion();
            default -> null;
        };
    }

    @Override
    public String getMethodCallSyntax(String object, String method, String... arguments) {
        return object + "." + method + "(" + String.join(", ", arguments) + ")";
    }

    @Override
    public String getOutputStatement(String toDisplay) {
        return "println('"
                + toDisplay
                        .replace("\\", "\\\\")
                        .replace("'", "\\'")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r") + "')";
    }

    @Override
    public String getProgram(String... statements) {
        return String.join("\n", statements);
    }
}
