package io.faircap.study.internal.config;

import io.faircap.internal.Phrases;
import io.faircap.study.internal.text.Place;
import io.faircap.study.internal.text.PlacedException;
import io.faircap.study.internal.text.SourceText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML from the parser's events, which alone give each value's line and let aliases be counted. */
final class YamlReader {
    /** A few lines of aliases within aliases can stand for billions of values. */
    private static final int MOST_REPEATED = 10_000_000;

    private static final int DEEPEST = 50;
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?((0|[1-9][0-9]*)(\\.[0-9]*)?|\\.[0-9]+)([eE][-+]?[0-9]{1,3})?");

    private record Anchored(@Nullable Object value, long size) {}

    private final SourceText source;
    private final Iterator<Event> events;
    private final Map<Anchor, Anchored> anchors = new HashMap<>();
    private long values;
    private long repeated;

    private YamlReader(SourceText source) {
        this.source = source;
        // The size is limited where the file is read.
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
        this.events = new Parse(settings).parseString(source.text()).iterator();
    }

    static Yaml read(SourceText source) {
        try {
            return new YamlReader(source).document();
        } catch (YamlEngineException broken) {
            Optional<Mark> fault =
                    broken instanceof MarkedYamlEngineException marked ? marked.getProblemMark() : Optional.empty();
            throw new PlacedException(
                    place(source, fault),
                    "This is not valid YAML. Check the brackets and quotes, and use plain spaces, not tabs or non-breaking ones.",
                    broken);
        }
    }

    private static Place place(SourceText source, Optional<Mark> mark) {
        return source.place(mark.map(Mark::getLine).orElse(0) + 1);
    }

    private Place at(Event event) {
        return place(source, event.getStartMark());
    }

    private Yaml document() {
        Yaml document = null;
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent first) {
                if (document != null) {
                    throw new PlacedException(
                            at(first), "A second document starts here, but the file may hold only one.");
                }
                document = new Yaml(at(first), value(first, 0));
            }
        }
        return document == null ? new Yaml(source.place(1), null) : document;
    }

    private @Nullable Object value(NodeEvent event, int depth) {
        if (event instanceof AliasEvent alias) {
            return repeat(alias);
        }
        if (depth > DEEPEST) {
            throw new PlacedException(at(event), "Lists and maps may be nested at most " + DEEPEST + " deep.");
        }
        long before = values++;
        Object value = event instanceof ScalarEvent scalar
                ? scalar(scalar)
                : event.getEventId() == Event.ID.MappingStart ? map(depth) : list(depth);
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor, new Anchored(value, values - before)));
        return value;
    }

    private @Nullable Object repeat(AliasEvent alias) {
        Anchored anchored = anchors.get(alias.getAlias());
        if (anchored == null) {
            throw new PlacedException(
                    at(alias),
                    "There is no &" + alias.getAlias() + " that ends before this *" + alias.getAlias() + ".");
        }
        values += anchored.size();
        repeated += anchored.size();
        if (repeated > MOST_REPEATED) {
            throw new PlacedException(
                    at(alias),
                    "The aliases stand for more than the " + Phrases.grouped(MOST_REPEATED)
                            + " values that a file may repeat.");
        }
        return anchored.value();
    }

    private Map<String, Yaml> map(int depth) {
        Map<String, Yaml> map = new LinkedHashMap<>();
        while (events.next() instanceof NodeEvent key) {
            if (!(key instanceof ScalarEvent word)) {
                throw new PlacedException(at(key), "A key must be a word, written out.");
            }
            if (map.put(word.getValue(), new Yaml(at(key), value((NodeEvent) events.next(), depth + 1))) != null) {
                throw new PlacedException(at(key), "The key '" + word.getValue() + "' stands twice.");
            }
        }
        return map;
    }

    private List<Yaml> list(int depth) {
        List<Yaml> list = new ArrayList<>();
        while (events.next() instanceof NodeEvent item) {
            list.add(new Yaml(at(item), value(item, depth + 1)));
        }
        return list;
    }

    private static @Nullable Object scalar(ScalarEvent scalar) {
        String text = scalar.getValue();
        boolean isText = scalar.getTag().map(tag -> tag.endsWith(":str")).orElse(!scalar.isPlain());
        if (text.isEmpty() || (!isText && text.equals("null"))) {
            return null;
        }
        return !isText && NUMBER.matcher(text).matches() ? new BigDecimal(text) : text;
    }
}
