package dev.gridwright.benchmarks;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The size of the example's report and of the two largest kinds, and their times in headless Chromium. */
public final class ReportsBenchmark {
    private static final String STOPWATCH = """
            <script>
            addEventListener('load', () => {
              const opened = performance.now();
              const zooms = [...document.querySelectorAll('.controls button')].map(button => {
                const start = performance.now();
                button.click();
                return performance.now() - start;
              });
              document.title = `Timed: ${opened} ${Math.max(0, ...zooms)}`;
            });
            </script>""";
    private static final Pattern TIMED = Pattern.compile("<title>Timed: ([\\d.]+) ([\\d.]+)</title>");

    private ReportsBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Optional<Path> browser = Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (browser.isEmpty()) {
            Markdown.paragraph("Skipped: this benchmark opens reports in Chromium, which is not on the PATH.");
            return;
        }
        Markdown.table("Run", "Written in", "Size", "Opens in", "Slowest zoom");
        row("`simulate conf/pjm.yaml`", Case.example("pjm.yaml").launch("simulate"), browser.get());
        int last = Sizes.of(199, 9);
        Launch grid =
                synthetic(24).launch("grid", "--axis", "wind=0:" + last + ":1", "--axis", "battery=0:" + last + ":1");
        row("A grid of %,.0f points".formatted(grid.number("points")), grid, browser.get());
        int years = Sizes.of(20, 1);
        row(
                years + " hourly years, with more series than fit",
                synthetic(years * 8766).launch("simulate"),
                browser.get());
    }

    /** Random load and wind, a battery and thirteen plants. */
    private static Case synthetic(int hours) throws IOException {
        Path folder = Files.createTempDirectory("report");
        Files.writeString(
                folder.resolve("hours.csv"),
                new Random(1)
                        .ints(hours, 0, 1000)
                        .mapToObj(draw -> (50 + draw / 10) + "," + draw % 10 / 10.0)
                        .collect(Collectors.joining("\n", "load,wind\n", "\n")));
        String plants = IntStream.rangeClosed(1, 13)
                .mapToObj(n -> "  plant%d: {kind: fast, capacity: 9, marginal_cost: %d}\n".formatted(n, 5 * n))
                .collect(Collectors.joining());
        return Case.of(Files.writeString(folder.resolve("scenario.yaml"), """
                synthetic: true
                series: hours.csv
                load: load
                operation: {horizon: 4, notice: 2, forecast: {method: perfect}}
                technologies:
                  wind: {kind: variable, profile: wind, capacity: 20, invest: {yearly_cost: 300000}}
                  battery: {kind: storage, hours: 2, capacity: 4, invest: {yearly_cost: 20000}}
                """ + plants));
    }

    private static void row(String name, Launch run, Path browser) throws IOException, InterruptedException {
        Path report = run.folder().resolve("report.html");
        Duration writing = Duration.between(
                Files.getLastModifiedTime(run.folder().resolve("summary.json")).toInstant(),
                Files.getLastModifiedTime(report).toInstant());
        Matcher millis = TIMED.matcher(opened(Files.readString(report) + STOPWATCH, browser));
        if (!millis.find()) {
            throw new IOException("Chromium did not finish drawing " + name);
        }
        Markdown.row(
                "%s | %s | %.1f MB | %s | %.0f ms",
                name,
                Markdown.seconds(writing.toMillis() / 1e3),
                Files.size(report) / 1e6,
                Markdown.seconds(Double.parseDouble(millis.group(1)) / 1e3),
                Double.parseDouble(millis.group(2)));
    }

    /** The page once its scripts have run, in a browser that can reach no network. */
    private static String opened(String html, Path browser) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("browser");
        Path drawn = folder.resolve("drawn.html");
        Process process = new ProcessBuilder(List.of(
                        browser.toString(),
                        "--headless",
                        "--no-sandbox", // It will not start as root otherwise, and it opens only our own file.
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--no-proxy-server",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--window-size=1280,900",
                        "--dump-dom",
                        Files.writeString(folder.resolve("page.html"), html)
                                .toUri()
                                .toString()))
                .redirectOutput(drawn.toFile())
                .redirectError(Redirect.DISCARD)
                .start();
        if (!process.waitFor(1, TimeUnit.MINUTES)) {
            process.destroyForcibly();
        }
        return Files.readString(drawn);
    }
}
