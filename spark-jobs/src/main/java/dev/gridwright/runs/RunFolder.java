package dev.gridwright.runs;

import com.google.gson.JsonObject;
import dev.gridwright.files.AtomicFile;
import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import dev.gridwright.solver.LinearProgram;
import dev.gridwright.solver.Mps;
import dev.gridwright.tables.output.OutputColumn;
import dev.gridwright.tables.output.TableFormat;
import dev.gridwright.tables.output.TableWriter;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A run's folder, locked while it is open. {@code summary.json} is removed first and written last, so a folder that
 * has one is finished. The report is there only while its summary is. Only what a run wrote is ever removed.
 */
public final class RunFolder implements Closeable {
    public static final int FORMAT = RunRecord.FORMAT;
    public static final String SUMMARY = "summary.json";
    public static final String SCENARIO = "scenario.yaml";
    public static final String REPORT = "report.html";

    /** A study that saves its program lists this among its tables. */
    public static final String MODEL = "model.mps";

    private static final String RECORD = "run.json";
    private static final String CHECKPOINTS = "checkpoints";

    /**
     * The user's wishes.
     *
     * @param csv whether each table is also written as CSV
     * @param overwrite whether another command's or scenario's run may be replaced
     */
    public record Options(boolean csv, boolean overwrite) {}

    private final Location location;
    private final RunRecord record;
    private final Options options;
    private final FolderLock lock;

    private RunFolder(Location location, RunRecord record, Options options) throws IOException {
        this.location = location;
        this.record = record;
        this.options = options;
        if (location.exists() && !location.isFolder()) {
            throw new InputException("--out", location + " is a file.", "Name a folder.");
        }
        lock = FolderLock.take(location);
    }

    /** Keeps runs out of a folder while its report is drawn. */
    public static Closeable lock(Location location) throws IOException {
        return FolderLock.take(location);
    }

    /** Takes the folder, and clears it of results from other inputs. */
    static RunFolder open(Location location, RunRecord record, Options options, String resolvedYaml)
            throws IOException {
        RunFolder folder = new RunFolder(location, record, options);
        try {
            folder.claim();
            AtomicFile.writeText(location.resolve(SCENARIO), resolvedYaml);
            return folder;
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    private void claim() throws IOException {
        Optional<RunRecord> earlier = earlierRecord();
        List<String> earlierFiles = earlier.map(each -> filesOf(each.tables())).orElse(List.of());
        refuseToReplaceOthersFiles(earlierFiles, earlier.isPresent());
        if (earlier.isPresent() && !record.fingerprint().equals(earlier.get().fingerprint())) {
            if (!record.repeats(earlier.get()) && !options.overwrite) {
                throw new InputException(
                        "--out",
                        location + " holds a run of `" + earlier.get().command() + "` on "
                                + Location.of(earlier.get().scenario()) + ".",
                        "Choose another folder, or add --overwrite to replace that run.");
            }
            boolean sameWork = record.workFingerprint().equals(earlier.get().workFingerprint());
            List<String> reusable = sameWork ? filesOf(record.tables()) : List.of();
            for (String name : earlierFiles) {
                if (name.equals(REPORT) || name.equals(SUMMARY) || !reusable.contains(name)) {
                    location.resolve(name).delete();
                }
            }
        }
        Json.write(location.resolve(RECORD), record);
    }

    private Optional<RunRecord> earlierRecord() throws IOException {
        Optional<JsonObject> stored = Json.read(location.resolve(RECORD), JsonObject.class);
        if (stored.isEmpty() || !List.of("format", "fingerprint").stream().allMatch(stored.get()::has)) {
            return Optional.empty();
        }
        if (stored.get().get("format").getAsInt() > RunRecord.FORMAT) {
            throw new InputException(
                    "--out", location + " was written by a later Gridwright.", "Use that one, or another folder.");
        }
        return Json.read(location.resolve(RECORD), RunRecord.class);
    }

    private void refuseToReplaceOthersFiles(List<String> earlierFiles, boolean isRun) throws IOException {
        List<String> wanted = filesOf(record.tables());
        wanted.addAll(isRun ? List.of() : List.of(RECORD, SCENARIO));
        wanted.removeAll(earlierFiles);
        for (String name : wanted) {
            if (location.resolve(name).exists()) {
                throw new InputException(
                        "--out",
                        location + " has a " + name
                                + " that no run of Gridwright wrote, and this run would replace it.",
                        "Choose another folder.");
            }
        }
    }

    /** What says "finished" comes first, to be removed first. A stored name is trusted only if it is plain. */
    private static List<String> filesOf(List<String> tables) {
        List<String> names = new ArrayList<>(List.of(REPORT, SUMMARY, CHECKPOINTS));
        tables.stream()
                .filter(table -> table.equals(MODEL) || table.matches("[\\w-]+"))
                .forEach(table -> names.addAll(filesOf(table, List.of(TableFormat.values()))));
        return names;
    }

    private static List<String> filesOf(String table, List<TableFormat> formats) {
        return table.equals(MODEL)
                ? List.of(MODEL)
                : formats.stream().map(format -> table + format.extension()).toList();
    }

    /** The summary, if this very run has finished before and all the files now asked for are there. */
    Optional<JsonObject> finishedSummary() throws IOException {
        for (String table : record.tables()) {
            for (String name : filesOf(table, formats())) {
                if (!location.resolve(name).exists()) {
                    return Optional.empty();
                }
            }
        }
        return Json.read(location.resolve(SUMMARY), JsonObject.class);
    }

    /** An earlier attempt's half-written files go too, and its CSV files, which might not be written again. */
    void markUnfinished() throws IOException {
        location.resolve(REPORT).delete();
        location.resolve(SUMMARY).delete();
        for (String table : record.tables()) {
            location.resolve(table + TableFormat.CSV.extension()).delete();
        }
        for (Location file : location.list()) { // A lock that beats has a file under way at any time.
            if (location.isLocal() && AtomicFile.isLeftOver(file.name())) {
                file.delete();
            }
        }
    }

    void finish(JsonObject summary) throws IOException {
        lock.confirm();
        if (!Json.read(location.resolve(SUMMARY), JsonObject.class).equals(Optional.of(summary))) {
            location.resolve(REPORT).delete();
        }
        Json.write(location.resolve(SUMMARY), summary);
    }

    private List<TableFormat> formats() {
        return options.csv ? List.of(TableFormat.values()) : List.of(TableFormat.PARQUET);
    }

    public Location location() {
        return location;
    }

    public Options options() {
        return options;
    }

    /** Returns where it went. One that nobody asked for, as it explains a failure, goes among the checkpoints. */
    public Location writeModel(LinearProgram program) throws IOException {
        Location target =
                (record.tables().contains(MODEL) ? location : checkpoints().folder()).resolve(MODEL);
        try (AtomicFile file = AtomicFile.create(target)) {
            Writer text = new BufferedWriter(new OutputStreamWriter(file.stream(), StandardCharsets.UTF_8));
            Mps.write(program, text);
            text.flush();
            file.commit();
        }
        return target;
    }

    public Checkpoints checkpoints() {
        return new Checkpoints(location.resolve(CHECKPOINTS).resolve(record.workFingerprint()));
    }

    /** A table that the driver writes. */
    public TableWriter table(String name, List<OutputColumn> columns) throws IOException {
        return TableWriter.open(location, name, formats(), columns);
    }

    /** A table that tasks write. Its parts are good for one subject only. {@link #complete} it when they are done. */
    public PartedTable partedTable(String name, List<OutputColumn> columns, Object subject) {
        return new PartedTable(location, name, Fingerprint.of(record.workFingerprint(), subject), columns);
    }

    public void complete(PartedTable table, long parts) throws IOException {
        table.complete(parts);
        if (options.csv) {
            table.writeCsv(parts);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
