package org.durata.analysis.sql;

import static org.durata.analysis.sql.Sql.number;

import java.util.List;
import java.util.function.Function;
import org.durata.core.cox.Baseline;
import org.durata.core.cox.CoxModel;
import org.durata.core.internal.rows.Steps;
import org.durata.core.internal.rows.TimeRanks;

/** A Cox model's step function, with every one of its steps. */
final class CoxCurve implements RowCurve {
    /** A time is raised by this factor, so that it reaches a step that it is tied with but for rounding. */
    private static final double TIED = 1 + TimeRanks.TIE_TOLERANCE;

    /** Beside a greater cumulative hazard, log 2 is near to being lost in rounding. The median is then the next step. */
    private static final double HUGE = 1e10;

    /** The fewest characters that a step takes. */
    private static final int STEP_LENGTH = 40;

    private final Program program;
    private final List<Baseline> baselines;
    private final String logRisk;
    private final String stratum;

    CoxCurve(Program program, FormulaTerms terms, CoxModel model) {
        this.program = program;
        baselines = model.baselines();
        if (baselines.stream().mapToLong(own -> own.times().size()).sum() > Program.MAX_LENGTH / STEP_LENGTH) {
            throw Program.tooLong();
        }
        logRisk = terms.value("log_risk", Terms.slopes(model.terms().covariates(), model.centers(), model.slopes()));
        stratum = baselines.size() == 1 ? "" : terms.plain(model.terms().stratum());
    }

    @Override
    public String cumulativeHazard(Time time) {
        return program.let("hazard", Sql.exp(logRisk + " + " + logBaseline(time)));
    }

    @Override
    public String median(String level, Time age) {
        String usual = "LN(" + level + ") - " + logRisk;
        String needed = program.let(
                "needed",
                age.isFixed()
                        ? usual
                        : Sql.cases(
                                level + " < " + number(HUGE),
                                usual,
                                level + " IS NOT NULL",
                                Sql.plus(logBaseline(age), 1 / HUGE)));
        return program.real("median", byStratum(baseline -> {
            int count = baseline.times().size();
            return Sql.search(
                    needed,
                    count + 1,
                    k -> logHazard(baseline, k),
                    k -> k == count ? "NULL" : number(baseline.times().get(k)));
        }));
    }

    private String logBaseline(Time time) {
        if (time.isFixed()) {
            return program.real(
                    "baseline",
                    byStratum(baseline -> TimeRanks.after(time.value(), baseline.lastTime())
                            ? "NULL"
                            : logHazard(baseline, Steps.at(baseline.times(), time.value()))));
        }
        String x = program.let("t", time.sql() + " * " + number(TIED));
        return program.real("baseline", byStratum(baseline -> {
            int count = baseline.times().size();
            double end = Math.max(Double.MIN_NORMAL, baseline.lastTime() * TIED * TIED);
            return Sql.search(
                    x,
                    count + 2,
                    k -> number(k == count ? end : baseline.times().get(k)),
                    k -> k > count ? "NULL" : logHazard(baseline, k - 1));
        }));
    }

    private String byStratum(Function<Baseline, String> value) {
        return stratum.isEmpty()
                ? value.apply(baselines.get(0))
                : Sql.search(stratum, baselines.size(), k -> number(k + 1), k -> value.apply(baselines.get(k)));
    }

    private static String logHazard(Baseline baseline, int step) {
        return number(step < 0 ? Sql.LOG_OF_ZERO : baseline.logHazards().get(step));
    }
}
