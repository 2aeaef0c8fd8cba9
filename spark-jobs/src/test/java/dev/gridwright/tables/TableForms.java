package dev.gridwright.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gridwright.files.Location;
import dev.gridwright.tables.output.OutputColumn;
import dev.gridwright.tables.output.TableFormat;
import dev.gridwright.tables.output.TableWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/** A random series of times and values, which can be saved in each form that we read. */
record TableForms(Random random, ZoneId zone, int stepMinutes, List<Instant> times, List<Double> values) {
    static final String COLUMN = "Last Süd (MW)";

    enum Form {
        CSV,
        GZIP,
        XLSX,
        XLS,
        PARQUET,
        PARQUET_FOLDER
    }

    /** Days whose number is above 12, so that their order is plain, and often over a clock change. */
    static TableForms random(long seed) {
        Random random = new Random(seed * 7919);
        ZoneId zone = ZoneId.of(pick(random, "UTC", "Europe/Berlin", "America/Chicago", "Asia/Kolkata"));
        Instant start = LocalDateTime.parse(
                        pick(random, "2024-03-30", "2024-10-26", "2024-02-28", "2023-12-31", "2021-03-13") + "T00:00")
                .atZone(zone)
                .toInstant();
        int step = pick(random, 60, 60, 30, 15, 5);
        int rows = (30 + random.nextInt(20)) * 60 / step;
        return new TableForms(
                random,
                zone,
                step,
                IntStream.range(0, rows)
                        .mapToObj(row -> start.plus(Duration.ofMinutes((long) row * step)))
                        .toList(),
                IntStream.range(0, rows)
                        .mapToObj(row -> (50_000 + random.nextInt(900_000)) / 100.0)
                        .toList());
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    Location save(Form form, Path folder) throws IOException {
        Path file = folder.resolve(form.name());
        switch (form) {
            case CSV -> Files.write(file, csv());
            case GZIP -> {
                try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
                    out.write(csv());
                }
            }
            case XLSX -> Files.write(file, xlsx());
            case XLS -> Files.write(file, xls());
            case PARQUET -> file = parquet(folder, "whole", 0, times.size());
            case PARQUET_FOLDER -> {
                parquet(file.resolve("half=2"), "part-0", times.size() / 2, times.size());
                parquet(file.resolve("half=1"), "part-0", 0, times.size() / 2);
                Files.createFile(file.resolve("_SUCCESS"));
            }
        }
        return Location.of(file.toString());
    }

    private byte[] csv() {
        String delimiter = pick(random, ",", ";", "\t");
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(pick(random, Locale.US, Locale.GERMANY));
        if (random.nextInt(4) == 0) {
            symbols.setGroupingSeparator(pick(random, '\u00A0', '\''));
        }
        DecimalFormat numbers = new DecimalFormat(pick(random, "0.00", "#,##0.00"), symbols);
        String pattern = pick(
                random,
                "yyyy-MM-dd'T'HH:mmXXX",
                "yyyy-MM-dd HH:mm:ss",
                "M/d/yyyy h:mm a",
                "dd.MM.yyyy HH:mm",
                "dd/MM/yy HH:mm",
                "MMM d, yyyy h:mm a");
        DateTimeFormatter dates =
                DateTimeFormatter.ofPattern(pattern, Locale.US).withZone(zone);
        boolean quoteAll = random.nextBoolean();
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < times.size(); row++) {
            lines.add(Stream.of(dates.format(times.get(row)), "a \"b\"; c, d", numbers.format(values.get(row)))
                    .map(cell -> quoteAll || cell.contains(delimiter) || cell.contains("\"")
                            ? '"' + cell.replace("\"", "\"\"") + '"'
                            : cell)
                    .collect(Collectors.joining(delimiter)));
        }
        if (pattern.endsWith("XXX")) {
            Collections.shuffle(lines, random);
        }
        lines.add(random.nextInt(lines.size()), pick(random, "", delimiter + delimiter, "# checked"));
        lines.add(
                0,
                String.join(
                        delimiter,
                        "Time",
                        "Note",
                        pick(random, COLUMN, COLUMN.toUpperCase(Locale.ROOT), "  " + COLUMN + " ")));
        lines.addAll(
                0,
                pick(
                        random,
                        List.of(),
                        List.of("Load, wind and sun; 2024", ""),
                        List.of("# a, b, c, d", "Exported" + delimiter + "2024-05-01")));
        lines.addAll(pick(
                random, List.of(), List.of("", "Source: us, 2024"), List.of("Total" + delimiter + delimiter + "123")));
        String text = String.join(pick(random, "\n", "\r\n", "\r"), lines);
        String charset = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        return ((charset.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "") + text)
                .getBytes(Charset.forName(charset));
    }

    private LocalDateTime local(int row) {
        return LocalDateTime.ofInstant(times.get(row), zone);
    }

    private byte[] xls() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            CellStyle date = book.createCellStyle();
            date.setDataFormat(book.createDataFormat().getFormat("dd.mm.yyyy hh:mm"));
            book.createSheet("Empty");
            Sheet sheet = book.createSheet("Data");
            sheet.createRow(0).createCell(0).setCellValue("A title");
            sheet.createRow(2).createCell(0).setCellValue("Time");
            sheet.getRow(2).createCell(1).setCellValue(COLUMN);
            for (int i = 0; i < times.size(); i++) {
                Row row = sheet.createRow(3 + i);
                row.createCell(0).setCellValue(local(i));
                row.getCell(0).setCellStyle(date);
                row.createCell(1).setCellValue(values.get(i));
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    /** The least that makes a workbook, counting its days from 1900 or from 1904. */
    private byte[] xlsx() throws IOException {
        boolean from1904 = random.nextBoolean();
        LocalDateTime dayZero = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
        StringBuilder rows = new StringBuilder(
                "<row r='2'><c r='B2' t='inlineStr'><is><t>Time</t></is></c><c r='C2' t='s'><v>0</v></c></row>");
        for (int i = 0; i < times.size(); i++) {
            double day = Duration.between(dayZero, local(i)).toMinutes() / 1440.0;
            rows.append("<row r='%d'><c r='B%1$d' s='1'><v>%s</v></c><c r='C%1$d'><f>A1</f><v>%s</v></c></row>"
                    .formatted(i + 3, day, values.get(i)));
        }
        String type =
                "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        return zip(Map.of(
                "[Content_Types].xml",
                        "<Types>" + type.formatted("workbook", "sheet.main") + type.formatted("styles", "styles")
                                + type.formatted("sharedStrings", "sharedStrings") + "</Types>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='" + relations + "'><workbookPr date1904='" + (from1904 ? 1 : 0)
                                + "'/><sheets><sheet name='Data' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='r1' Type='" + relations
                                + "/worksheet' Target='data.xml'/></Relationships>",
                "xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>",
                "xl/sharedStrings.xml", "<sst><si><t>" + COLUMN + "</t></si></sst>",
                "xl/data.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private Path parquet(Path folder, String name, int from, int until) throws IOException {
        List<OutputColumn> columns = List.of(
                new OutputColumn("time", OutputColumn.Type.TIME), new OutputColumn(COLUMN, OutputColumn.Type.NUMBER));
        try (TableWriter table =
                TableWriter.open(Location.of(folder.toString()), name, List.of(TableFormat.PARQUET), columns)) {
            for (int row = from; row < until; row++) {
                table.write(times.get(row), values.get(row));
            }
            table.commit();
        }
        return folder.resolve(name + ".parquet");
    }
}
