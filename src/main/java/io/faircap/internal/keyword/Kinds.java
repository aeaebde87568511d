package io.faircap.internal.keyword;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** What an analyst would call the values of a class. */
public final class Kinds {
    private static final Map<String, String> KINDS = new LinkedHashMap<>();

    static {
        KINDS.put("closure|Closure", "a block");
        KINDS.put("ScriptWindow", "the window");
        KINDS.put("ScriptAllocation", "an allocation");
        KINDS.put("FaircapStudy", "the study");
        KINDS.put("Fields", "a result");
        KINDS.put("RiskMeasure", "a measure");
        KINDS.put("Null", "null");
        KINDS.put("String", "text");
        KINDS.put("Map|Options|CommandLineValues", "a map");
        KINDS.put("List|Collection|Range|Set", "a list");
        KINDS.put("Integer|Long|Double|Float|Decimal|Number", "a number");
        KINDS.put("Boolean", "true or false");
    }

    private Kinds() {}

    public static String of(String className) {
        if (className.startsWith("[") || className.contains("Lazily$")) {
            return "a list";
        }
        return KINDS.entrySet().stream()
                .filter(kind ->
                        Pattern.compile(kind.getKey()).matcher(className).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("another kind of value");
    }
}
