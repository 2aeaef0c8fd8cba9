package dev.gridwright.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A headless browser that can reach no network, driven by the DevTools protocol through pipes, so it opens no port. */
final class Chromium implements AutoCloseable {
    private static final int PATIENCE_MINUTES = 10;
    private static final List<String> OPTIONS = List.of(
            "--headless",
            "--no-sandbox", // It will not start as root otherwise, and it opens only our own files.
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--no-first-run",
            "--remote-debugging-pipe",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--no-proxy-server",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-extensions",
            "--disable-sync",
            "--no-pings");

    private final Process process;
    private final Path log;
    private final List<String> errors = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();
    private String session;
    private int lastId;
    private boolean loaded;

    Chromium(Path folder) throws IOException {
        log = folder.resolve("chromium.log");
        // The protocol's pipes are the descriptors 3 and 4, which Java cannot pass on by itself.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "exec \"$@\" 3<&0 4>&1 </dev/null 1>&2", "sh"));
        command.add(program().toString());
        command.addAll(OPTIONS);
        command.addAll(List.of("--user-data-dir=" + folder.resolve("profile"), "about:blank"));
        process = new ProcessBuilder(command).redirectError(log.toFile()).start();
        CompletableFuture.delayedExecutor(PATIENCE_MINUTES, TimeUnit.MINUTES).execute(process::destroyForcibly);
        JsonElement target =
                call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .getAsString();
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            call(domain + ".enable", Map.of());
        }
    }

    private static Path program() {
        Optional<Path> found = Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if ("true".equals(System.getenv("CI"))) {
            assertThat(found).as("Chromium, which CI must install").isPresent();
        }
        assumeTrue(found.isPresent(), "Skipped: this test opens reports in Chromium, which is not on the PATH.");
        return found.orElseThrow();
    }

    void open(Path page, int widthPixels) throws IOException {
        resize(widthPixels);
        errors.clear();
        requests.clear();
        loaded = false;
        String address = page.toUri().toString();
        call("Page.navigate", Map.of("url", address));
        while (!loaded) {
            receive();
        }
        requests.remove(address);
    }

    void resize(int widthPixels) throws IOException {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", widthPixels, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    JsonElement evaluate(String script) throws IOException {
        JsonObject answer =
                call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
        assertThat(answer.get("exceptionDetails")).isNull();
        return answer.getAsJsonObject("result").get("value");
    }

    /** Whatever reached the console since the page was opened. */
    List<String> errors() {
        return errors;
    }

    /** Whatever the page asked for, but for itself. */
    List<String> requests() {
        return requests;
    }

    private JsonObject call(String method, Map<String, Object> parameters) throws IOException {
        Map<String, Object> message = new HashMap<>(Map.of("id", ++lastId, "method", method, "params", parameters));
        message.put("sessionId", session);
        process.getOutputStream().write((new Gson().toJson(message) + "\0").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        JsonObject answer;
        do {
            answer = receive();
        } while (!answer.has("id"));
        assertThat(answer.get("error")).isNull();
        return answer.getAsJsonObject("result");
    }

    private JsonObject receive() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = process.getInputStream().read();
                next != 0;
                next = process.getInputStream().read()) {
            if (next < 0) {
                throw new IOException("Chromium ended: " + Files.readString(log));
            }
            bytes.write(next);
        }
        JsonObject message =
                JsonParser.parseString(bytes.toString(StandardCharsets.UTF_8)).getAsJsonObject();
        JsonObject event = message.getAsJsonObject("params");
        switch (message.has("method") ? message.get("method").getAsString() : "") {
            case "Page.loadEventFired" -> loaded = true;
            case "Runtime.consoleAPICalled", "Runtime.exceptionThrown", "Log.entryAdded" ->
                errors.add(event.toString());
            case "Network.requestWillBeSent" -> {
                String address = event.getAsJsonObject("request").get("url").getAsString();
                if (!address.startsWith("data:")) {
                    requests.add(address);
                }
            }
            default -> {}
        }
        return message;
    }

    /** It quits when its pipe closes. */
    @Override
    public void close() throws IOException {
        List<ProcessHandle> children = process.descendants().toList();
        process.getOutputStream().close();
        process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
