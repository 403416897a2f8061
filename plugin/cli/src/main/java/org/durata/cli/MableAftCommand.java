package org.durata.cli;

import org.durata.core.mable.RegressionForm;
import picocli.CommandLine.Command;

/** The MABLE AFT Learner. */
@Command(name = "mable-aft", description = "Fits an accelerated failure time model with a smooth Bernstein baseline.")
final class MableAftCommand extends MableRegressionCommand {
    @Override
    RegressionForm form() {
        return RegressionForm.AFT;
    }
}
