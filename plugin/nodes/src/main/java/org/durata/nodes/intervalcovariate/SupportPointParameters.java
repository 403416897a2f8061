package org.durata.nodes.intervalcovariate;

import java.util.Arrays;
import java.util.List;
import org.durata.analysis.table.Names;
import org.durata.core.intervalcovariate.SupportPoints;
import org.durata.nodes.dialog.Choice;
import org.durata.nodes.dialog.NumberList;
import org.durata.nodes.dialog.Range;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog fields that choose the support points. */
final class SupportPointParameters implements NodeParameters {
    enum Kind implements Choice<SupportPoints.Kind> {
        @Label(
                value = "Automatic",
                description =
                        "Every step of the bounds' own scale if there are at most 100, and otherwise cells that suit continuous values.")
        AUTOMATIC(SupportPoints.Kind.AUTOMATIC),
        @Label(
                value = "Interval end points",
                description = "Only the values that occur as bounds. Wide intervals then lose what lies inside them.")
        END_POINTS(SupportPoints.Kind.END_POINTS),
        @Label(value = "All whole numbers", description = "From the smallest bound to the largest.")
        INTEGERS(SupportPoints.Kind.INTEGERS),
        @Label(value = "Even grid", description = "A number of evenly spaced points over that range.")
        GRID(SupportPoints.Kind.GRID),
        @Label(value = "Given list", description = "The points that you type in.")
        LIST(SupportPoints.Kind.LIST);

        private final SupportPoints.Kind value;

        Kind(SupportPoints.Kind value) {
            this.value = value;
        }

        @Override
        public SupportPoints.Kind value() {
            return value;
        }
    }

    @Widget(
            title = "Support points",
            description =
                    "The values that the interval covariates and an uncertain start can have. Every interval must hold one.")
    @ValueReference(KindField.class)
    Kind kind = Choice.of(Kind.values(), SupportPoints.AUTOMATIC.kind());

    @Widget(title = "Number of grid points", description = "The first is the smallest bound and the last the largest.")
    @Effect(predicate = IsGrid.class, type = Effect.EffectType.SHOW)
    @NumberInputWidget(minValidation = MinGridPoints.class, maxValidation = MaxGridPoints.class)
    int gridPoints = SupportPoints.GRID_POINTS.defaultCount();

    @Widget(
            title = "Points",
            description =
                    "Numbers separated by commas. Put | between the lists of several variables: the covariates in turn, then the start. A variable without a list gets automatic points.")
    @TextInputWidget(placeholder = "e.g. 1, 2.5, 4, 10")
    @Effect(predicate = IsList.class, type = Effect.EffectType.SHOW)
    String points = "";

    List<SupportPoints> choices() {
        return switch (kind) {
            case GRID -> List.of(SupportPoints.grid(gridPoints));
            case LIST ->
                Arrays.stream(Names.orNone(points).split("\\|", -1))
                        .map(list -> SupportPoints.list(
                                NumberList.parse(list, "Points").toArray()))
                        .toList();
            default -> List.of(SupportPoints.of(kind.value()));
        };
    }

    static final class KindField implements ParameterReference<Kind> {}

    static final class IsGrid implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(KindField.class).isOneOf(Kind.GRID);
        }
    }

    static final class IsList implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(KindField.class).isOneOf(Kind.LIST);
        }
    }

    static final class MinGridPoints extends Range.Min {
        MinGridPoints() {
            super(SupportPoints.GRID_POINTS);
        }
    }

    static final class MaxGridPoints extends Range.Max {
        MaxGridPoints() {
            super(SupportPoints.GRID_POINTS);
        }
    }
}
