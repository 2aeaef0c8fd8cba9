package dev.gridwright.tables.output;

/** The formats in which tables are written. */
public enum TableFormat {
    PARQUET(".parquet"),
    CSV(".csv");

    private final String extension;

    TableFormat(String extension) {
        this.extension = extension;
    }

    /** With its dot. */
    public String extension() {
        return extension;
    }
}
