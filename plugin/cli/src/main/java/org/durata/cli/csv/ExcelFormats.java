package org.durata.cli.csv;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Opens the two Excel formats with Apache POI. A formula gives the value that was saved with it, and is never run. */
final class ExcelFormats {
    private ExcelFormats() {}

    static List<Line> xls(Path file, Function<List<Workbook.Sheet>, List<Line>> choice) throws IOException {
        try (InputStream stream = Files.newInputStream(file);
                HSSFWorkbook book = new HSSFWorkbook(stream)) {
            boolean from1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
            return choice.apply(IntStream.range(0, book.getNumberOfSheets())
                    .mapToObj(s -> new Workbook.Sheet(book.getSheetName(s), cells -> book.getSheetAt(s)
                            .forEach(row -> row.forEach(cell ->
                                    cells.add(cell.getRowIndex(), cell.getColumnIndex(), text(cell, from1904))))))
                    .toList());
        }
    }

    /** The sheets are streamed: POI's model of a whole workbook takes about a kilobyte a cell. */
    static List<Line> xlsx(Path file, Function<List<Workbook.Sheet>, List<Line>> choice) throws IOException {
        // The unpacked size has been checked, and a sheet of repeated values packs better than POI allows by default.
        ZipSecureFile.setMinInflateRatio(0);
        OPCPackage book = null;
        try {
            book = OPCPackage.open(file.toFile(), PackageAccess.READ);
            XSSFReader reader = new XSSFReader(book);
            ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(book, false);
            StylesTable styles = reader.getStylesTable();
            Formatter formatter = new Formatter(countsFrom1904(reader.getWorkbookData()));
            List<Workbook.Sheet> sheets = new ArrayList<>();
            for (XSSFReader.SheetIterator parts = reader.getSheetIterator(); parts.hasNext(); ) {
                InputStream part = parts.next();
                sheets.add(new Workbook.Sheet(
                        parts.getSheetName(),
                        cells -> parse(
                                part,
                                new XSSFSheetXMLHandler(styles, strings, new Collector(cells), formatter, false))));
            }
            return choice.apply(sheets);
        } catch (OpenXML4JException | SAXException e) {
            throw new IOException(e);
        } finally {
            if (book != null) {
                book.revert();
            }
        }
    }

    private static String text(Cell cell, boolean from1904) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                SheetCells.text(
                        cell.getNumericCellValue(),
                        cell.getCellStyle().getDataFormat(),
                        cell.getCellStyle().getDataFormatString(),
                        from1904);
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> cell.getStringCellValue();
        };
    }

    private static boolean countsFrom1904(InputStream workbook) throws IOException {
        boolean[] found = {false};
        parse(workbook, new DefaultHandler() {
            @Override
            public void startElement(String uri, String name, String qualified, Attributes attributes) {
                String flag = attributes.getValue("date1904");
                found[0] |= "1".equals(flag) || "true".equals(flag);
            }
        });
        return found[0];
    }

    private static void parse(InputStream part, ContentHandler handler) throws IOException {
        try (part) {
            XMLReader parser = XMLHelper.newXMLReader();
            parser.setContentHandler(handler);
            parser.setErrorHandler(new DefaultHandler());
            parser.parse(new InputSource(part));
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e);
        }
    }

    private static final class Formatter extends DataFormatter {
        private final boolean from1904;

        Formatter(boolean from1904) {
            this.from1904 = from1904;
        }

        @Override
        public String formatRawCellContents(double value, int formatIndex, String format) {
            return SheetCells.text(value, formatIndex, format, from1904);
        }
    }

    private static final class Collector implements XSSFSheetXMLHandler.SheetContentsHandler {
        private final SheetCells cells;
        private int row;
        private int column;

        Collector(SheetCells cells) {
            this.cells = cells;
        }

        @Override
        public void startRow(int number) {
            row = number;
            column = -1;
        }

        @Override
        public void endRow(int number) {
            // Each cell has been passed on by itself.
        }

        @Override
        public void cell(String reference, String text, XSSFComment comment) {
            column = reference == null ? column + 1 : new CellReference(reference).getCol();
            cells.add(
                    row, column, text != null && text.startsWith("ERROR:#") ? text.substring("ERROR:".length()) : text);
        }
    }
}
