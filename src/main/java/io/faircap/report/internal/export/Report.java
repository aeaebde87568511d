package io.faircap.report.internal.export;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.internal.Hashes;
import io.faircap.internal.Phrases;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Json;
import io.faircap.report.internal.Provenance;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.View;
import io.faircap.report.internal.run.RunRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** One HTML file that works offline: the findings, each result with its tables and charts, and the provenance. */
public final class Report {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    static final int MOST_ROWS = 40;

    private final Html html = new Html();
    private final List<Object> charts = new ArrayList<>();

    private Report() {}

    public static void write(Path path, Foreword foreword, RunRecord run) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        if (!name.endsWith(".html") && !name.endsWith(".htm")) {
            throw new FaircapException("report writes a page, so its name must end in .html, but it is '"
                    + path.getFileName() + "'. For tables, use export.");
        }
        String page = new Report().page(foreword, run);
        WholeFile.writeText(path, writer -> writer.write(page));
    }

    private String page(Foreword foreword, RunRecord run) {
        String title = foreword.title();
        List<View> results = run.results;
        List<String> scripts = List.of(
                resource(ECHARTS).replace("</script", "<\\/script"),
                resource("report.js") + ";" + resource("tree.js") + ";" + resource("fit.js"));
        // Should any text ever slip through as markup, the browser still runs only these scripts and fetches nothing.
        html.markup(
                        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src "
                                + scripts.stream().map(Report::hash).collect(Collectors.joining(" ")) + "\">\n"
                                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<link rel=\"icon\" href=\"data:,\">\n")
                .element("title", "", title)
                .markup("<style>" + resource("report.css") + "</style></head>\n<body><main>\n")
                .element("h1", "", title);
        foreword.paragraphs().forEach(paragraph -> html.element("p", "intro", paragraph));
        foreword.tables().forEach(html::table);
        List<Section> sections =
                results.stream().map(result -> result.section(MOST_ROWS)).toList();
        findings(run, sections);
        for (int index = 0; index < results.size(); index++) {
            section(index + 1, sections.get(index), results.get(index));
        }
        run.sinceBaseline().ifPresent(this::sinceBaseline);
        // A statement has none of its terms.
        if (results.stream().anyMatch(result -> !result.result().keys().contains("for"))) {
            html.markup(resource("glossary.html"));
        }
        provenance(run.provenance);
        StringWriter data = new StringWriter();
        Json.write(charts, false, data);
        html.markup("</main>\n<script type=\"application/json\" id=\"charts\">"
                + data.toString().replace("<", "\\u003c") + "</script>\n");
        scripts.forEach(script -> html.markup("<script>" + script + "</script>\n"));
        return html.markup("</body></html>\n").toString();
    }

    private void sinceBaseline(Section section) {
        html.markup("<section id=\"baseline\">")
                .element("h2", "", section.title())
                .element("p", "note", section.subtitle());
        html.findings(section.headlines());
        section.tables().forEach(html::table);
        html.findings(section.findings());
        html.markup("</section>\n");
    }

    private void findings(RunRecord run, List<Section> sections) {
        html.markup("<section id=\"findings\"><h2>Findings</h2>\n");
        html.findings(run.opening());
        html.markup(sections.isEmpty() ? "<ol>" : "<h3>The results in brief</h3><ol>\n");
        for (int index = 0; index < sections.size(); index++) {
            Section section = sections.get(index);
            html.markup("<li><a href=\"#result-" + (index + 1) + "\">")
                    .text(section.title())
                    .markup("</a>")
                    .element("p", "note", section.subtitle());
            html.findings(section.summary());
            html.markup("</li>\n");
        }
        html.markup("</ol></section>\n");
    }

    private void sentences(Section section, View result) {
        html.findings(section.summary());
        result.warnings().forEach(warning -> html.element("p", "finding warning", "Warning: " + warning));
    }

    private void section(int number, Section section, View result) {
        html.markup("<section id=\"result-" + number + "\">")
                .element("h2", "", number + ". " + section.title())
                .element("p", "note", section.subtitle());
        sentences(section, result);
        section.tables().forEach(html::table);
        if (!section.headlines().isEmpty()) {
            html.findings(section.findings());
        }
        html.markup("<div class=\"charts\">\n");
        for (Chart chart : result.charts()) {
            Map<String, Object> spec = chart.spec();
            html.markup("<figure class=\"" + spec.getOrDefault("size", "half")
                            + "\"><div class=\"chart\" role=\"img\" aria-label=\"")
                    .text(String.valueOf(spec.get("title")))
                    .markup("\"></div>")
                    .element("figcaption", "", String.valueOf(spec.getOrDefault("caption", "")))
                    .markup("</figure>\n");
            charts.add(spec);
        }
        html.markup("</div>\n");
        section.details().forEach(html::table);
        html.markup("</section>\n");
    }

    private void provenance(Provenance provenance) {
        html.markup("<footer id=\"provenance\"><h2>Provenance</h2><dl>\n");
        entry(
                "Made by",
                "faircap " + provenance.version()
                        + (provenance.commit() == null ? "" : " (" + provenance.commit() + ")") + " on Java "
                        + Runtime.version().feature() + ", at "
                        + provenance.time().truncatedTo(ChronoUnit.SECONDS));
        provenance
                .inputs()
                .forEach(input -> entry(
                        "Input",
                        input.name() + " (" + Phrases.count(input.bytes(), "byte") + ")\nSHA-256 "
                                + Objects.requireNonNullElse(
                                        input.sha256(), "unknown: the file has changed since it was read")));
        provenance
                .queries()
                .forEach(query -> entry(
                        "Query",
                        query.sql().strip()
                                + (query.parameters().isEmpty()
                                        ? ""
                                        : "\nwith " + String.join(", ", query.parameters()))
                                + (query.url() == null ? "" : "\non " + query.url())
                                + (query.user() == null ? "" : " as " + query.user())
                                + "\n" + Phrases.count(query.rows(), "row") + ", SHA-256 " + query.sha256()));
        entry("Parameters", pairs(provenance.parameters()));
        entry("Seeds", String.join("\n", provenance.seeds()));
        entry("Settings", pairs(provenance.settings()));
        html.markup("</dl>");
        if (!provenance.script().isEmpty()) {
            html.element("h3", "", provenance.scriptName()).element("pre", "", provenance.script());
        }
        html.markup("</footer>\n");
    }

    private void entry(String term, String text) {
        if (!text.isEmpty()) {
            html.element("dt", "", term).element("dd", "", text);
        }
    }

    private static String pairs(Map<String, Object> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    private static String hash(String script) {
        return "'sha256-"
                + Base64.getEncoder().encodeToString(Hashes.sha256().digest(script.getBytes(StandardCharsets.UTF_8)))
                + "'";
    }

    /** With line ends as a browser reads them, since the hashes must match. */
    private static String resource(String name) {
        try (InputStream stream = requireNonNull(Report.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
