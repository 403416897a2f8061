package org.durata.cli;

import org.durata.analysis.Analysis;
import org.durata.analysis.auto.AutoAnalysis;
import org.durata.analysis.table.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The Automatic Survival Learner. */
@Command(name = "auto", description = "Finds a model for prediction: which columns matter, and how.")
final class AutoCommand extends AnalysisCommand {
    @Mixin
    private CovariateOptions columns;

    @Mixin
    private ConfidenceOption confidence;

    @Override
    Analysis analysis(Schema input) {
        return new AutoAnalysis(columns.sample(input), confidence.value(), seed());
    }
}
