package dev.gridwright.tables;

import dev.gridwright.files.FileBytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an old binary workbook. A formula gives the value that was saved with it. */
final class XlsTable {
    private XlsTable() {}

    static Table read(FileBytes content, TableOptions options) {
        try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(content.bytes()))) {
            List<String> names = IntStream.range(0, book.getNumberOfSheets())
                    .mapToObj(book::getSheetName)
                    .toList();
            List<String> visible = names.stream()
                    .filter(name -> book.getSheetVisibility(names.indexOf(name)) == SheetVisibility.VISIBLE)
                    .toList();
            boolean countsFrom1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
            return Sheets.read(content, options, names, visible, index -> rows(book.getSheetAt(index), countsFrom1904));
        } catch (IOException | RuntimeException damage) {
            throw FileBytes.damaged(content.file(), "Excel", damage);
        }
    }

    private static Iterator<RawRow> rows(Sheet sheet, boolean countsFrom1904) {
        return StreamSupport.stream(sheet.spliterator(), false)
                .map(row -> row(row, countsFrom1904))
                .iterator();
    }

    private static RawRow row(Row row, boolean countsFrom1904) {
        return RawRow.ofSheet(
                row.getRowNum() + 1,
                IntStream.range(0, row.getLastCellNum())
                        .mapToObj(column -> value(row.getCell(column), countsFrom1904))
                        .toList());
    }

    private static Object value(@Nullable Cell cell, boolean countsFrom1904) {
        if (cell == null) {
            return "";
        }
        CellStyle style = cell.getCellStyle();
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                Sheets.cell(
                        cell.getNumericCellValue(), style.getDataFormat(), style.getDataFormatString(), countsFrom1904);
            case STRING -> RawRow.strip(cell.getStringCellValue());
            case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }
}
