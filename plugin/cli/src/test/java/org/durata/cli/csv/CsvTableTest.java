package org.durata.cli.csv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.durata.analysis.table.ColumnType;
import org.durata.analysis.table.Table;
import org.durata.cli.testing.Mutations;
import org.durata.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
    @TempDir
    private Path scratch;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,größe\n1.5,a\n1200,\nInf,b\n",
                "\uFEFFtime,größe\r\n1.5,a\r\n\r\n1200,NA\r\ninf,b\r\n,\r\n",
                "time;größe\n1,5;a\n1.200;\n∞;b",
                "sep=|\ntime|größe\n1.5|a\n1200|\nInf|b",
                "Trial 7, first export\t\n\t\ntime\tgröße\n 1,5 \t a\n1 200\t\n+Infinity\tb\u00A0\n",
                "Trial 7\n\"time\",\"größe\",\n\"1.5\",\"a\",\n\"1,200.0\",\"\",\nInf,\"b\",\n",
                "time,größe\r15e-1,a\r1.2E+03,\rInf,b\r"
            })
    void readsTheSameTableInEveryDialect(String text) throws IOException {
        CsvTable table = open(text.getBytes(StandardCharsets.UTF_8));
        assertEquals(List.of("time", "größe"), table.schema().names());
        assertArrayEquals(new double[] {1.5, 1200, Double.POSITIVE_INFINITY}, numbers(table, 0));
        assertEquals(Arrays.asList("a", null, "b"), texts(table, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void detectsTheEncoding(String charset) throws IOException {
        CsvTable table = open("time,größe\n1,5 €\n".getBytes(charset));
        assertEquals(List.of("5 €"), texts(table, table.schema().indexOf("größe", "test")));
        assertEquals(charset.startsWith("windows"), !table.warnings().isEmpty());
    }

    @Test
    void readsASingleColumnWithDecimalCommasUnderATitle() throws IOException {
        CsvTable table = open("Annual flow\nflow\n1,5\n20,25\n3\n");
        assertEquals(List.of("flow"), table.schema().names());
        assertArrayEquals(new double[] {1.5, 20.25, 3}, numbers(table, 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-02-01 | 2024-02-13",
                "01.02.2024 | 13.02.2024",
                "1/2/2024 | 13/2/2024",
                "2/1/2024 | 2/13/2024",
                "1-Feb-2024 | 13-FEB-2024",
                "2024-02-01T01:00+01:00 | 2024-02-13 00:00:00",
                "2/1/2024 12:00 AM | 2/13/2024 0:00"
            })
    void readsDates(String first, String second) throws IOException {
        CsvTable table = open("id,day\n1," + first + "\n2," + second + "\n");
        assertEquals(ColumnType.DATE_TIME, table.schema().column(1).type());
        double start = LocalDate.of(2024, 2, 1).toEpochDay() * 86_400.0;
        assertArrayEquals(new double[] {start, start + 12 * 86_400}, numbers(table, 1));
    }

    @Test
    void readsDurations() throws IOException {
        assertArrayEquals(new double[] {90_000, 275_400}, numbers(open("id,wait\n1,P1DT1H\n2,76:30:00\n"), 1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b/1,01-02-2024/2,03-04-2024 | day and the month are ambiguous",
                "a;b/1;1,234/2;5 | decimals or thousands",
                "a;b/1;1.234/2;5 | decimals or thousands",
                "a,b/1,2/2,3/3,lost | row 3 (line 4) has \"lost\"",
                "a;b/1;2.5/2;3.5/3;4,5 | row 3 (line 4) has \"4,5\"",
                "a,b,c/1,2,3/4,5/6,7,8 | row 2 (line 3) has 2 cells",
                "a,b/1,2/4,5,6/6,7 | row 2 (line 3) has 3 cells",
                "a,b/1,2/4,\"5/6,7 | quotation mark",
                "1,2.5/3,4 | no header"
            })
    void refusesWhatIsAmbiguousOrBroken(String lines, String message) {
        InputException refusal = assertThrows(InputException.class, () -> numbers(open(lines.replace('/', '\n')), 1));
        assertTrue(refusal.getMessage().contains(message), refusal::getMessage);
    }

    @Test
    void optionsSettleAnAmbiguity() throws IOException {
        Path file = Files.writeString(scratch.resolve("data.csv"), "a;b\n1.234;01/02/2024\n");
        CsvTable table = CsvTable.open(file, new CsvOptions("", DecimalMark.COMMA, DateOrder.MDY, Optional.empty()));
        assertEquals(1234, numbers(table, 0)[0]);
        assertEquals(LocalDate.of(2024, 1, 2).toEpochDay() * 86_400.0, numbers(table, 1)[0]);
    }

    @Test
    void formulasStayTextAndReadBack() throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter writer = new CsvWriter(text)) {
            writer.text("=1+1").text("größe, \"kg\"").endRow();
            writer.text("@a").text("-2.5").endRow();
        }
        assertEquals("'=1+1,\"größe, \"\"kg\"\"\"\n'@a,-2.5\n", text.toString());
        assertEquals(
                List.of("=1+1", "größe, \"kg\""), open(text.toString()).schema().names());
    }

    @Test
    @org.junit.jupiter.api.Timeout(60)
    void aMutatedFileIsReadOrRefusedButNeverCrashes() throws IOException {
        byte[] original =
                "Title\nid;day;size;ok;wait\n1;01.02.2024 10:30;1.234,5;true;P1D\n2;13/2/2024;\"7\";false;1:00:00\n3;;NA;;\n"
                        .getBytes(StandardCharsets.UTF_8);
        Mutations mutations = new Mutations(1);
        int read = 0;
        for (int round = 0; round < 1500; round++) {
            try {
                CsvTable table = open(mutations.of(original));
                for (int column = 0; column < table.schema().size(); column++) {
                    assertEquals(
                            table.size(),
                            table.schema().column(column).type() == ColumnType.TEXT
                                    ? texts(table, column).size()
                                    : numbers(table, column).length);
                }
                read++;
            } catch (InputException refusal) {
                assertFalse(refusal.getMessage().contains("Exception"), refusal::getMessage);
            }
        }
        assertTrue(read > 100, "files read: " + read);
    }

    private CsvTable open(String text) throws IOException {
        return open(text.getBytes(StandardCharsets.UTF_8));
    }

    private CsvTable open(byte[] bytes) throws IOException {
        return CsvTable.open(Files.write(scratch.resolve("data.csv"), bytes), CsvOptions.DETECT);
    }

    private static double[] numbers(Table table, int column) {
        DoubleStream.Builder values = DoubleStream.builder();
        table.forEach(row -> values.add(row.number(column)));
        return values.build().toArray();
    }

    private static List<String> texts(Table table, int column) {
        List<String> values = new ArrayList<>();
        table.forEach(row -> values.add(row.text(column)));
        return values;
    }
}
