package org.durata.analysis.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.durata.analysis.table.Names;
import org.durata.core.data.CensoredSample;

/** Warns of a level whose rows are all censored on one side. Its effect has no finite estimate in any model. */
final class OneSidedLevels {
    private OneSidedLevels() {}

    static List<String> warnings(CensoredSample sample, Encoding encoding) {
        List<String> warnings = new ArrayList<>();
        for (Covariate covariate : encoding.covariates()) {
            int offset = encoding.offsetOf(covariate);
            if (covariate.role() == Covariate.Role.CATEGORY
                    && covariate.width() == covariate.levels().size() - 1) {
                IntUnaryOperator level = row -> 1
                        + IntStream.range(0, covariate.width())
                                .filter(j -> sample.covariate(row, offset + j) == 1)
                                .findFirst()
                                .orElse(-1);
                check(sample, covariate.name(), covariate.levels(), level, warnings);
            } else if (covariate.role() == Covariate.Role.NUMBER && isBinary(sample, offset)) {
                check(
                        sample,
                        covariate.name(),
                        List.of("0", "1"),
                        row -> (int) sample.covariate(row, offset),
                        warnings);
            }
        }
        return warnings;
    }

    private static boolean isBinary(CensoredSample sample, int column) {
        return IntStream.range(0, sample.size())
                .allMatch(row -> sample.covariate(row, column) == 0 || sample.covariate(row, column) == 1);
    }

    private static void check(
            CensoredSample sample, String column, List<String> levels, IntUnaryOperator level, List<String> warnings) {
        BitSet hasEvent = new BitSet();
        BitSet hasLowerBound = new BitSet();
        for (int row = 0;
                row < sample.size() && Math.min(hasEvent.cardinality(), hasLowerBound.cardinality()) < levels.size();
                row++) {
            int position = level.applyAsInt(row);
            hasEvent.set(position, hasEvent.get(position) || sample.hasEvent(row));
            hasLowerBound.set(position, hasLowerBound.get(position) || Double.isFinite(sample.left(row)));
        }
        for (int position = 0; position < levels.size(); position++) {
            if (!hasEvent.get(position) || !hasLowerBound.get(position)) {
                warnings.add(Names.quote(column + "=" + levels.get(position)) + " has "
                        + (hasEvent.get(position) ? "only left-censored rows" : "no events")
                        + ", so its effect cannot be estimated. Merge it with another level, or leave its rows out.");
            }
        }
    }
}
