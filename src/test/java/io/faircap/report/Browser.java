package io.faircap.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Headless Chromium, driven over its DevTools pipe, so that it opens no port. */
final class Browser implements AutoCloseable {
    private final JsonMapper json = new JsonMapper();
    private final Process process;
    private final InputStream replies;
    private final List<JsonNode> events = new ArrayList<>();
    private String session;
    private int calls;

    Browser(Path profile) throws IOException {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent(), "needs Chromium on the PATH");
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                "exec \"$@\" 3<&0 4>&1 </dev/null >/dev/null 2>&1",
                "sh",
                chromium.get().toString(),
                "--headless",
                "--remote-debugging-pipe",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // It does not start as root with one.
        }
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("TMPDIR", Files.createDirectories(profile).toString());
        process = builder.start();
        replies = new BufferedInputStream(process.getInputStream());
        String target = call("Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .stringValue();
        session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .stringValue();
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            call(domain + ".enable", Map.of());
        }
    }

    void open(Path page, int width) throws IOException {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        events.clear();
        call("Page.navigate", Map.of("url", page.toUri().toString()));
        while (events("Page.loadEventFired").isEmpty()) {
            events.add(next());
        }
    }

    /** 210 mm less the report's margins are 688 pixels. */
    void showAsOnA4() throws IOException {
        call("Emulation.setEmulatedMedia", Map.of("media", "print"));
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 688, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    JsonNode evaluate(String script) throws IOException {
        JsonNode outcome =
                call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
        assertThat(outcome.has("exceptionDetails")).as(outcome.toString()).isFalse();
        return outcome.at("/result/value");
    }

    List<JsonNode> events(String... methods) {
        return events.stream()
                .filter(event -> List.of(methods).contains(event.path("method").asString()))
                .toList();
    }

    private JsonNode call(String method, Map<String, ?> parameters) throws IOException {
        Map<String, Object> message = new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
        if (session != null) {
            message.put("sessionId", session);
        }
        process.getOutputStream().write((json.writeValueAsString(message) + "\0").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        JsonNode reply = next();
        for (; !reply.has("id"); reply = next()) {
            events.add(reply);
        }
        assertThat(reply.has("error")).as(reply.toString()).isFalse();
        return reply.get("result");
    }

    private JsonNode next() throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        for (int next = replies.read(); next != 0; next = replies.read()) {
            if (next < 0) {
                throw new IOException("Chromium has stopped.");
            }
            message.write(next);
        }
        return json.readTree(message.toByteArray());
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
