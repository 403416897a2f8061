package org.durata.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.durata.analysis.Version;
import org.durata.core.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line: the nodes' analyses on a CSV file. */
@Command(
        name = "durata",
        description = "Survival analysis with any kind of censoring.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        sortSynopsis = false,
        abbreviateSynopsis = true,
        usageHelpAutoWidth = true,
        versionProvider = Main.VersionText.class)
public final class Main {
    private static final int BAD_INPUT = 2;
    private static final List<String> COMMANDS = List.of(
            "PgmAftCommand",
            "ParametricAftCommand",
            "IntervalCovariateAftCommand",
            "MableDensityCommand",
            "MableDeconvolutionCommand",
            "MablePhCommand",
            "MablePoCommand",
            "MableAftCommand",
            "CovariateOrderCommand",
            "TrendTestCommand",
            "ResidualsCommand",
            "SurvivalCurvesCommand",
            "CoxCommand",
            "PredictCommand",
            "ScoreCommand");

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    /** Runs one command and returns its exit status: 0 on success, 2 for bad input, 1 for a fault of Durata's. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Main());
        for (String name : COMMANDS) {
            try {
                line.addSubcommand(Class.forName("org.durata.cli." + name));
            } catch (ClassNotFoundException e) {
                continue;
            }
        }
        line.setOut(out).setErr(err).setExpandAtFiles(false);
        Choices.register(line);
        line.setParameterExceptionHandler((problem, ignored) -> refuse(
                err,
                problem.getMessage() + ". See: "
                        + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help"));
        line.setExecutionExceptionHandler((problem, ignored, parsed) -> {
            if (problem instanceof InputException) {
                return refuse(err, problem.getMessage());
            }
            throw problem;
        });
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            return refuse(err, "There is not enough memory. Give Java more (JAVA_OPTS=-Xmx8g), or use fewer rows.");
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int refuse(PrintWriter err, String message) {
        err.println("Error: " + message);
        return BAD_INPUT;
    }

    /** The text of --version. */
    static final class VersionText implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Durata " + Version.CURRENT};
        }
    }
}
