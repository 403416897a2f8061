package org.durata.cli;

import org.durata.core.mable.RegressionForm;
import picocli.CommandLine.Command;

/** The MABLE PH Learner. */
@Command(name = "mable-ph", description = "Fits a proportional hazards model with a smooth Bernstein baseline.")
final class MablePhCommand extends MableRegressionCommand {
    @Override
    RegressionForm form() {
        return RegressionForm.PH;
    }
}
