package org.durata.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.durata.analysis.model.ModelFile;
import org.durata.analysis.model.StoredModel;
import org.durata.analysis.report.Report;
import org.durata.analysis.report.ReportPage;
import org.durata.analysis.table.MissingWords;
import org.durata.analysis.table.Schema;
import org.durata.cli.csv.CsvOptions;
import org.durata.cli.csv.CsvTable;
import org.durata.cli.csv.DateOrder;
import org.durata.cli.csv.DecimalMark;
import org.durata.core.Execution;
import org.durata.core.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** A command that reads a CSV file and writes a folder of results. */
abstract class TableCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @ParentCommand
    private Main main;

    @Option(
            names = "--data",
            required = true,
            paramLabel = "FILE",
            order = -9,
            description = "The CSV file or Excel workbook to read.")
    private Path data;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            order = -8,
            description = "The folder for the results.")
    private Path out;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 90,
            description = "The seed of whatever is random (default: ${DEFAULT-VALUE}).")
    private long seed = Execution.DEFAULT_SEED;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 91,
            description = "How many threads to use (default: all). Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--delimiter",
            paramLabel = "CHAR",
            order = 92,
            description = "The file's delimiter: a character, tab or space (default: detected).")
    private String delimiter = "";

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            order = 93,
            description = "The file's decimal mark, point or comma (default: detected).")
    private DecimalMark decimal = DecimalMark.DETECT;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            order = 94,
            description = "How to read 01/02/2025, dmy or mdy, or 25/02/01, ymd (default: detected).")
    private DateOrder dateOrder = DateOrder.DETECT;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 95,
            description = "The file's character encoding (default: detected).")
    private Charset encoding;

    @Option(
            names = "--missing",
            paramLabel = "WORDS",
            order = 96,
            description = "The words that mean a missing cell, beside an empty one (default: ${DEFAULT-VALUE}).")
    private String missing = MissingWords.USUAL;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            order = 97,
            description = "The workbook's sheet, by name or number (default: the first that is not empty).")
    private String sheet = "";

    /** Does the work, writes the tables and the model, and returns the report. */
    abstract Report run(CsvTable table, OutputFolder folder, Execution execution) throws IOException;

    long seed() {
        return seed;
    }

    /** Opens a further file with this command's format options. */
    CsvTable open(Path file) {
        return open(file, "");
    }

    private CsvTable open(Path file, String chosenSheet) {
        return CsvTable.open(
                file,
                new CsvOptions(
                        delimiter,
                        decimal,
                        dateOrder,
                        Optional.ofNullable(encoding),
                        MissingWords.of(missing),
                        chosenSheet));
    }

    /** Analyses compare names with each other, so each gets the table's own spelling. */
    private void respellColumns(Schema schema) {
        for (OptionSpec option : spec.options()) {
            if (option.paramLabel().equals("COLUMN") && option.getValue() instanceof String name) {
                option.setValue(schema.spelling(name));
            }
        }
    }

    static StoredModel readModel(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            return ModelFile.read(stream);
        } catch (IOException e) {
            throw new InputException("The model file " + file + " cannot be read. Check its name and permissions.", e);
        }
    }

    @Override
    public final Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        CsvTable table = open(data, sheet);
        respellColumns(table.schema());
        Report report;
        try (OutputFolder folder = new OutputFolder(out, data)) {
            report = run(table, folder, Execution.of(main.monitor()).withThreads(threads));
            try (Writer page = folder.writer("report.html")) {
                page.write(ReportPage.html(report));
            }
            folder.publish();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    "The results cannot be written to " + out + " (" + e.getMessage() + "). Choose another folder.", e);
        } finally {
            main.monitor().progress(1, "");
        }
        report.summary().forEach(spec.commandLine().getOut()::println);
        spec.commandLine().getOut().println("Report: " + out.resolve("report.html"));
        Stream.concat(table.warnings().stream(), report.warnings().stream())
                .forEach(warning -> err.println("Warning: " + warning));
        return 0;
    }
}
