package dev.gridwright.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** For the commands that can measure their plan's capacity credits. */
final class CreditOptions {
    @Option(
            names = "--capacity-credit",
            paramLabel = "NAME",
            description = "Measure this technology's capacity credit (ELCC). May be repeated.")
    List<String> technologies = new ArrayList<>();
}
