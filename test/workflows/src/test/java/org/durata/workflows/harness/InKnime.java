package org.durata.workflows.harness;

import java.io.IOException;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Runs a test class against the real KNIME, or skips it visibly. A test method that takes a {@link Workflow} gets an
 * empty one. All classes share one KNIME process.
 */
public final class InKnime implements ExecutionCondition, ParameterResolver {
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
        context.getStore(NAMESPACE).put(workflow, workflow);
        return workflow;
    }

    private static KnimeProcess start() {
        try {
            return new KnimeProcess(KnimeHome.find().orElseThrow());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }
}
