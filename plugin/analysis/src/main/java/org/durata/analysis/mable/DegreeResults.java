package org.durata.analysis.mable;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.durata.analysis.table.Layout;
import org.durata.analysis.table.ResultTable;
import org.durata.analysis.table.TableSpec;
import org.durata.core.mable.ChangePoint;
import org.durata.core.mable.DegreePath;
import org.durata.core.mable.DegreeRule;
import org.durata.core.mable.DegreeSearch;
import org.durata.core.mable.DegreeStep;

/**
 * A MABLE learner's search for the degree, as its table shows it.
 *
 * @param paths one for each variable
 */
record DegreeResults(List<String> variables, List<DegreePath> paths, DegreeSearch search) {
    static final String HEADING = "Degree path";
    static final String CAPTION =
            "A higher degree allows more detail. The p-value is that of the change-point test on the"
                    + " degrees up to its row; the KKT gap bounds what better weights could add to the log-likelihood.";

    private static final Layout<Line> LAYOUT = Layout.<Line>of("degree_path")
            .text("variable", "Variable", Line::variable)
            .integer("degree", "Degree", line -> line.step().degree())
            .number("log_likelihood", "Log-likelihood", line -> line.step().logLikelihood())
            .number("df", "df", line -> line.step().degreesOfFreedom())
            .number("aic", "AIC", line -> line.criterion(DegreeRule.AIC))
            .number("bic", "BIC", line -> line.criterion(DegreeRule.BIC))
            .number("hqic", "HQIC", line -> line.criterion(DegreeRule.HANNAN_QUINN))
            .number("p_value", "p-value", line -> line.test().pValue())
            .integer(
                    "change_point",
                    "Change point",
                    line -> line.path().steps().get(line.test().index()).degree())
            .number(
                    "likelihood_ratio",
                    "Log ratio",
                    line -> line.path().lastTest().ratios().get(line.index()))
            .number("kkt_gap", "KKT gap", line -> line.step().convergence().criterion())
            .flag("converged", "Converged", line -> line.step().convergence().converged())
            .flag("chosen", "Chosen", line -> line.index() == line.path().chosenIndex());

    private record Line(String variable, DegreePath path, int index) {
        DegreeStep step() {
            return path.steps().get(index);
        }

        ChangePoint test() {
            return path.tests().get(index);
        }

        double criterion(DegreeRule rule) {
            return rule.criterion(step(), path.totalWeight());
        }
    }

    static TableSpec spec() {
        return LAYOUT.spec();
    }

    ResultTable table() {
        return LAYOUT.fill(indices()
                .flatMap(k -> IntStream.range(0, paths.get(k).steps().size())
                        .mapToObj(i -> new Line(variables.get(k), paths.get(k), i)))
                .toList());
    }

    /** The positions of the variables. */
    Stream<Integer> indices() {
        return IntStream.range(0, paths.size()).boxed();
    }
}
