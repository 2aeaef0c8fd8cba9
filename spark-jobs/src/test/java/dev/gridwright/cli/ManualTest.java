package dev.gridwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gridwright.scenario.ScenarioReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Holds the commands and links of the README, the docs and the examples' comments to the product. */
class ManualTest {
    private static final Path HOME = Path.of("..");
    private static final String COMMAND = "(?m)(?:^[ #]*|`)bin/gridwright ([^`#\n]+)";
    private static final String CODE_BLOCK = "(?s)```.*?```";

    /** A word, or the value of a setting, that has a folder in it. */
    private static final String PATH = "(?:^|=)([\\w.-]+/[\\w./-]*)";

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(HOME.resolve("README.md"), HOME.resolve("data/README.md")));
        pages.addAll(filesIn("docs", ".md"));
        return pages;
    }

    /** All but the synopses, which have a word in capitals in place of an argument. */
    static List<String> commands() throws IOException {
        List<String> commands = new ArrayList<>();
        for (Path file : Stream.concat(pages().stream(), filesIn("conf", ".yaml").stream())
                .toList()) {
            commands.addAll(found(COMMAND, Files.readString(file).replaceAll(" \\\\\n *", " ")));
        }
        return commands.stream()
                .map(String::strip)
                .filter(command -> !command.matches(".*\\b(COMMAND|SOURCE)\\b.*"))
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandParsesAndItsFilesExist(String command) throws IOException {
        List<String> words = found("('[^']*'|\\S+)", command).stream()
                .map(word -> word.replace("'", ""))
                .toList();
        List<String> inputs = found("(\\S+)", command.replaceAll(" --out \\S+", "")).stream()
                .flatMap(word -> found(PATH, word).stream())
                .toList();
        for (String input : inputs) {
            assertThat(Files.exists(HOME.resolve(input)) || isSuppliedByTheReader(input))
                    .as("%s exists, or an earlier step makes it", input)
                    .isTrue();
        }

        CommandLine.ParseResult parsed = new CommandLine(new Gridwright(new PrintWriter(Writer.nullWriter())))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .parseArgs(words.stream()
                        .map(word -> word.replaceAll("(^|=)(?=[\\w.-]+/)", "$1../"))
                        .toArray(String[]::new));
        if (parsed.hasSubcommand()
                && parsed.subcommand().commandSpec().userObject() instanceof StudyCommand study
                && inputs.stream().allMatch(input -> Files.isRegularFile(HOME.resolve(input)))) {
            // This reads the scenario with the command's settings, and throws on any that it refuses.
            study.study(new ScenarioReader(), study.scenario.file(), study.scenario.settings());
        }
    }

    private static boolean isSuppliedByTheReader(String path) throws IOException {
        return path.startsWith("downloads/")
                || (path.startsWith("../shared/") && !Files.exists(HOME.resolve("../shared")))
                || found("(?:--out|init) (\\S+)", String.join("\n", commands())).stream()
                        .anyMatch(made -> Path.of(path).startsWith(made));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (String link : found("(?:]\\(|src=\")([^)\"]+)", prose(page))) {
            if (link.contains("://")) {
                continue;
            }
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).as(link).exists();
            if (parts.length == 2) {
                assertThat(anchors(target)).as(link).contains(parts[1]);
            }
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        for (Path page : filesIn("docs", ".md")) {
            assertThat(HOME.resolve("README.md")).content().contains("](docs/" + page.getFileName() + ")");
        }
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.*)", prose(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll(CODE_BLOCK, "");
    }

    /** The first group of each match. */
    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<Path> filesIn(String folder, String extension) throws IOException {
        try (Stream<Path> files = Files.walk(HOME.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }
}
