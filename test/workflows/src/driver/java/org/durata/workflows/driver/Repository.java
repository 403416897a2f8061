package org.durata.workflows.driver;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.extension.CategoryExtension;
import org.knime.core.node.extension.NodeAndCategorySorter;
import org.knime.core.node.extension.NodeSpec;
import org.knime.core.node.extension.NodeSpecCollectionProvider;

/** KNIME's node repository, sorted by KNIME's own sorter. */
final class Repository {
    private Repository() {}

    static List<String> below(String path) {
        NodeSpecCollectionProvider all = NodeSpecCollectionProvider.getInstance();
        List<CategoryExtension> groups = NodeAndCategorySorter.sortCategoryExtensions(
                        all.getCategoryExtensions().values().stream()
                                .filter(group -> group.getPath().equals(path)))
                .toList();
        List<String> lines = new ArrayList<>();
        for (CategoryExtension group : groups) {
            List<Entry> entries = all.getActiveNodes().values().stream()
                    .filter(node -> node.metadata().categoryPath().equals(group.getCompletePath()))
                    .map(Entry::new)
                    .toList();
            NodeAndCategorySorter.sortNodesAndCategories(entries)
                    .forEach(entry -> lines.add(group.getName() + ": " + entry.getName()));
        }
        return lines;
    }

    private record Entry(NodeSpec node) implements NodeAndCategorySorter.NodeOrCategory<Entry> {
        @Override
        public String getID() {
            return node.factory().id();
        }

        @Override
        public String getName() {
            return node.metadata().nodeName();
        }

        @Override
        public String getContributingPlugin() {
            return node.metadata().vendor().bundle().getSymbolicName();
        }

        @Override
        public boolean isNode() {
            return true;
        }

        @Override
        public String getAfterID() {
            return "/".equals(node.metadata().afterID())
                    ? null
                    : node.metadata().afterID();
        }

        @Override
        public int compareTo(Entry other) {
            return getName().compareTo(other.getName());
        }
    }
}
