package org.durata.workflows.driver;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.durata.workflows.remote.NodeRef;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowExporter;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;

/** The open workflows and their files. */
final class Projects {
    static final int PATIENCE_MINUTES = 5;

    private final List<WorkflowManager> workflows = new ArrayList<>();

    static void await(WorkflowManager workflow) throws InterruptedException {
        if (!workflow.waitWhileInExecution(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
            throw new IllegalStateException("The workflow still runs after " + PATIENCE_MINUTES + " minutes");
        }
    }

    WorkflowManager get(int workflow) {
        return workflows.get(workflow);
    }

    NativeNodeContainer get(NodeRef node) {
        WorkflowManager workflow = get(node.workflow());
        return (NativeNodeContainer) workflow.getNodeContainer(workflow.getID().createChild(node.index()));
    }

    int create(String name) throws IOException {
        Path folder =
                Files.createDirectory(Files.createTempDirectory("workflow").resolve(name));
        workflows.add(WorkflowManager.ROOT.createAndAddProject(name, new WorkflowCreationHelper(context(folder))));
        return workflows.size() - 1;
    }

    int open(Path archive) throws Exception {
        Path parent = Files.createTempDirectory("workflow");
        FileUtil.unzip(archive.toFile(), parent.toFile());
        try (Stream<Path> folders = Files.list(parent)) {
            workflows.add(load(folders.findFirst().orElseThrow()));
        }
        return workflows.size() - 1;
    }

    void carry(int workflow, Path file) throws IOException {
        Path area = get(workflow)
                .getContextV2()
                .getExecutorInfo()
                .getLocalWorkflowPath()
                .resolve("data");
        Files.copy(file, Files.createDirectories(area).resolve(file.getFileName()));
    }

    void reload(int workflow) throws Exception {
        Path folder = save(workflow);
        close(workflow);
        workflows.set(workflow, load(folder));
    }

    void export(int workflow, Path archive, boolean withResults) throws Exception {
        if (!withResults) {
            get(workflow).getParent().resetAndConfigureNode(get(workflow).getID());
        }
        Path folder = save(workflow);
        PortableFiles.rewrite(folder);
        var exporter = new WorkflowExporter<IOException>(!withResults);
        try (OutputStream out = Files.newOutputStream(archive)) {
            exporter.exportInto(
                    exporter.collectResourcesToCopy(List.of(folder), folder.getParent()), out, progress -> {});
        }
    }

    void close(int workflow) {
        WorkflowManager.ROOT.removeProject(get(workflow).getID());
    }

    private Path save(int workflow) throws Exception {
        Path folder = get(workflow).getContextV2().getExecutorInfo().getLocalWorkflowPath();
        get(workflow).save(folder.toFile(), new ExecutionMonitor(), true);
        return folder;
    }

    private static WorkflowManager load(Path folder) throws Exception {
        WorkflowLoadResult result = WorkflowManager.loadProject(
                folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
        if (result.getType() != LoadResultEntryType.Ok) {
            throw new IOException(result.getFilteredError("", LoadResultEntryType.Ok));
        }
        return result.getWorkflowManager();
    }

    private static WorkflowContextV2 context(Path folder) {
        return WorkflowContextV2.forTemporaryWorkflow(folder, null);
    }
}
