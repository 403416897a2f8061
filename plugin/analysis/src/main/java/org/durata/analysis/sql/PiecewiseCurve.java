package org.durata.analysis.sql;

import static org.durata.analysis.sql.Sql.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.durata.core.auto.internal.HazardModel;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Positions;

/**
 * The automatic model's hazard, which is constant within pieces of time. Its features are bounded, so nothing here can
 * overflow.
 */
final class PiecewiseCurve implements RowCurve {
    private final Program program;
    private final Doubles edges;

    /** A row's hazard in each piece. */
    private final List<String> hazards = new ArrayList<>();

    /** Its cumulative hazard where each piece starts. */
    private final List<String> before = new ArrayList<>();

    PiecewiseCurve(Program program, Terms terms, HazardModel model) {
        this.program = program;
        edges = model.layout().pieces().edges();
        List<String> sums = model.effects().stream()
                .map(effects -> effects.stream().allMatch(effect -> effect == 0)
                        ? ""
                        : terms.value("effects", Terms.slopes(effects.map(effect -> 0), effects)))
                .toList();
        // The baseline's cumulative hazard so far, under each of the row's hazard ratios.
        Map<String, Double> passed = new LinkedHashMap<>();
        for (int piece = 0; piece <= edges.size(); piece++) {
            Doubles log = model.logHazard(piece);
            List<String> summands = new ArrayList<>();
            for (int k = 0; k < sums.size(); k++) {
                if (!sums.get(k).isEmpty()) {
                    summands.add((log.get(k + 1) == 1 ? "" : number(log.get(k + 1)) + " * ") + sums.get(k));
                }
            }
            String ratio =
                    program.real("ratio", summands.isEmpty() ? "1" : "EXP(" + String.join(" + ", summands) + ")");
            double level = Math.exp(log.get(0));
            hazards.add("(" + number(level) + " * " + ratio + ")");
            String sum = passed.entrySet().stream()
                    .map(entry -> number(entry.getValue()) + " * " + entry.getKey())
                    .collect(Collectors.joining(" + "));
            before.add(piece == 0 ? "0" : passed.size() == 1 ? sum : program.let("before", sum));
            if (piece < edges.size()) {
                passed.merge(ratio, level * (edges.get(piece) - start(piece)), Double::sum);
            }
        }
    }

    @Override
    public String cumulativeHazard(Time time) {
        return program.let(
                "hazard",
                time.isFixed()
                        ? within(Positions.first(edges.size(), piece -> edges.get(piece) > time.value()), time)
                        : Sql.search(time.sql(), hazards.size(), k -> number(edges.get(k)), k -> within(k, time)));
    }

    @Override
    public String median(String level, Time age) {
        return program.let(
                "median",
                Sql.search(
                        level,
                        hazards.size(),
                        k -> before.get(k + 1),
                        k -> Sql.plus("(" + level + " - " + before.get(k) + ") / " + hazards.get(k), start(k))));
    }

    private String within(int piece, Time time) {
        return before.get(piece) + " + " + hazards.get(piece) + " * "
                + (time.isFixed() ? number(time.value() - start(piece)) : Sql.from(time.sql(), start(piece)));
    }

    private double start(int piece) {
        return piece == 0 ? 0 : edges.get(piece - 1);
    }
}
