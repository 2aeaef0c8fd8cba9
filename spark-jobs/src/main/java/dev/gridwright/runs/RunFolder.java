package dev.gridwright.runs;

import com.google.gson.JsonObject;
import dev.gridwright.files.AtomicFile;
import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import dev.gridwright.files.Words;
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
import java.util.List;
import java.util.Optional;

/**
 * A run's folder, locked while it is open. {@code summary.json} is removed first and written last, so a folder that
 * has one is finished. The report is there only while its summary is. Only what a run wrote is ever removed.
 */
public final class RunFolder implements Closeable {
    /** Of the whole run folder: its record, its summary, its tables and its checkpoints. */
    public static final int FORMAT = 1;

    public static final String SUMMARY = "summary.json";
    public static final String SCENARIO = "scenario.yaml";
    public static final String REPORT = "report.html";
    public static final String SWEEP_RUNS = "scenarios";
    public static final String RETIRED_SWEEP_RUNS = "retired";

    /** A study that saves its program lists this among its tables. */
    public static final String MODEL = "model.mps";

    public static final String RECORD = "run.json";
    static final String CHECKPOINTS = "checkpoints";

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

    private RunFolder(Location location, RunRecord record, Options options, Progress progress) throws IOException {
        this.location = location;
        this.record = record;
        this.options = options;
        if (location.exists() && !location.isFolder()) {
            throw new InputException("--out", location + " is a file.", "Name a folder.");
        }
        lock = FolderLock.take(location, progress);
    }

    /** Keeps runs out of a folder while its report is drawn. */
    public static Closeable lock(Location location, Progress progress) throws IOException {
        return FolderLock.take(location, progress);
    }

    /** Throws if a file of a run states a format that this version does not know. */
    public static void refuseLaterFormat(double format, Location file) {
        if (format > FORMAT) {
            throw new InputException(
                    file.toString(),
                    "A later Gridwright wrote this, in format " + Words.number(format) + ". This one reads format "
                            + FORMAT + ".",
                    "Use the later one, or another folder.");
        }
    }

    /** Takes the folder, and clears it of results from other inputs. */
    static RunFolder open(Location location, RunRecord record, Options options, String resolvedYaml, Progress progress)
            throws IOException {
        RunFolder folder = new RunFolder(location, record, options, progress);
        try {
            new FolderClaim(location, record, options.overwrite, progress).take();
            AtomicFile.writeText(location.resolve(SCENARIO), resolvedYaml);
            return folder;
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** The summary, if this very run has finished before and all the files now asked for are there. */
    Optional<JsonObject> finishedSummary() throws IOException {
        for (String table : record.tables()) {
            for (String name : RunRecord.filesOf(table, formats())) {
                if (!location.resolve(name).exists()) {
                    return Optional.empty();
                }
            }
        }
        return storedSummary();
    }

    private Optional<JsonObject> storedSummary() throws IOException {
        return Json.readVersioned(location.resolve(SUMMARY)).json() instanceof JsonObject summary
                        && summary.has("format")
                ? Optional.of(summary)
                : Optional.empty();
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
        if (!storedSummary().equals(Optional.of(summary))) {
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
    TableWriter table(String name, List<OutputColumn> columns) throws IOException {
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
