package org.durata.cli;

import org.durata.core.mable.RegressionForm;
import picocli.CommandLine.Command;

/** The MABLE PO Learner. */
@Command(name = "mable-po", description = "Fits a proportional odds model with a smooth Bernstein baseline.")
final class MablePoCommand extends MableRegressionCommand {
    @Override
    RegressionForm form() {
        return RegressionForm.PO;
    }
}
