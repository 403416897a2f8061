package org.durata.workflows.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Runs a test class against the real KNIME, or skips it visibly. A test method that takes a {@link Workflow} gets an
 * empty one. All classes share one KNIME process, and no test may leave an error in its log.
 */
public final class InKnime implements ExecutionCondition, ParameterResolver, AfterEachCallback {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(InKnime.class);

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (KnimeHome.find().isPresent()) {
            return ConditionEvaluationResult.enabled("KNIME found");
        }
        String reason = "no KNIME at KNIME_HOME or /opt/knime";
        System.out.println("SKIPPED " + context.getDisplayName() + ": " + reason);
        return ConditionEvaluationResult.disabled(reason);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Workflow.class;
    }

    @Override
    public Workflow resolveParameter(ParameterContext parameter, ExtensionContext context) {
        KnimeProcess knime = context.getRoot()
                .getStore(NAMESPACE)
                .getOrComputeIfAbsent(KnimeProcess.class, key -> start(), KnimeProcess.class);
        var workflow = new Workflow(knime.workbench());
        context.getStore(NAMESPACE).put(Workflow.class, workflow);
        return workflow;
    }

    /** An error that stayed in the log would fail whichever test happens to come next. */
    @Override
    public void afterEach(ExtensionContext context) {
        Workflow workflow = context.getStore(NAMESPACE).get(Workflow.class, Workflow.class);
        if (workflow != null) {
            assertEquals(List.of(), workflow.workbench().takeLoggedErrors(), "KNIME's error log");
        }
    }

    private static KnimeProcess start() {
        try {
            return new KnimeProcess(KnimeHome.find().orElseThrow());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }
}
