package io.faircap.study.internal.config;

import io.faircap.study.internal.text.Place;
import io.faircap.study.internal.text.PlacedException;
import io.faircap.study.internal.text.SourceText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLParser;

/** Reads YAML through Jackson's streaming parser, which alone gives each value's line. */
final class YamlReader {
    private static final Pattern LINE_IN_MESSAGE = Pattern.compile("line (\\d+), column");

    private final SourceText source;
    private final YAMLParser parser;

    private YamlReader(SourceText source, YAMLParser parser) {
        this.source = source;
        this.parser = parser;
    }

    static Yaml read(SourceText source) {
        try (YAMLParser parser =
                (YAMLParser) YAMLFactory.builder().build().createParser(ObjectReadContext.empty(), source.text())) {
            YamlReader reader = new YamlReader(source, parser);
            parser.nextToken();
            Yaml document = reader.node(reader.here());
            if (parser.nextToken() != null) {
                throw new PlacedException(
                        reader.here(), "A second document starts here, but the file may hold only one.");
            }
            return document;
        } catch (JacksonException broken) {
            // The scanner's last mention of a line is the fault; Jackson's own location is the last good token.
            int line = LINE_IN_MESSAGE
                    .matcher(String.valueOf(broken.getOriginalMessage()))
                    .results()
                    .map(match -> Integer.parseInt(match.group(1)))
                    .reduce((first, second) -> second)
                    .orElse(
                            broken.getLocation() == null
                                    ? 1
                                    : broken.getLocation().getLineNr());
            throw new PlacedException(
                    source.place(line),
                    "This is not valid YAML. Check the brackets and quotes, and use plain spaces, not tabs or non-breaking ones.",
                    broken);
        }
    }

    private Place here() {
        return source.place(parser.currentTokenLocation().getLineNr());
    }

    private Yaml node(Place place) {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, Yaml> map = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
                String key = parser.currentName();
                Place keyPlace = here();
                parser.nextToken();
                if (map.put(key, node(keyPlace)) != null) {
                    throw new PlacedException(keyPlace, "The key '" + key + "' stands twice.");
                }
            }
            return new Yaml(place, map);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Yaml> list = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(node(here()));
            }
            return new Yaml(place, list);
        }
        if (parser.isCurrentAlias()) {
            throw new PlacedException(here(), "Aliases (*name) are not read. Write the value out.");
        }
        return new Yaml(place, token == null || token == JsonToken.VALUE_NULL ? null : scalar(token));
    }

    private @Nullable Object scalar(JsonToken token) {
        String text = parser.getString();
        if (token.isNumeric() && text.matches("[-+]?(0|[1-9][0-9]*)?(\\.[0-9]*)?([eE][-+]?[0-9]{1,3})?")) {
            return new BigDecimal(text);
        }
        return text.isEmpty() ? null : text;
    }
}
