package org.durata.core.auto.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.model.Covariance;
import org.durata.core.model.DifferentiableDistribution;
import org.durata.core.model.SurvivalModel;

/**
 * A fitted hazard that is constant within pieces of time. After the last event it stays at its last value.
 *
 * @param precisions of the parameters' priors
 * @param covariance of the posterior, given those priors
 */
public record HazardModel(HazardLayout layout, Doubles parameters, Doubles precisions, Covariance covariance)
        implements SurvivalModel {
    public HazardModel {
        if (parameters.size() != layout.size()
                || precisions.size() != layout.size()
                || covariance.size() != layout.size()) {
            throw new IllegalArgumentException("The parameters do not fit the hazard's form");
        }
    }

    @Override
    public DifferentiableDistribution given(double[] covariates) {
        RowHazard hazard = new RowHazard(layout, parameters.toArray());
        hazard.moveTo(covariates);
        return new Distribution(layout.pieces(), hazard, covariance);
    }

    /** The features' coefficients in three sums: their effects, and the trends and the bends of those over time. */
    public List<Doubles> effects() {
        return new RowHazard(layout, parameters.toArray()).effects();
    }

    /** The log hazard in a piece of time: its level, and then what each sum of {@link #effects} is multiplied by. */
    public Doubles logHazard(int piece) {
        return new RowHazard(layout, parameters.toArray()).logHazard(piece);
    }

    @Override
    public Optional<SurvivalModel> refit(CensoredSample sample, Execution execution) {
        HazardFitter fitter = new HazardFitter(layout, sample, parameters.toArray(), execution);
        return fitter.settle(precisions.toArray()) ? Optional.of(fitter.model()) : Optional.empty();
    }

    private record Distribution(TimePieces pieces, RowHazard row, Covariance covariance)
            implements DifferentiableDistribution {
        @Override
        public double cumulativeHazard(double time) {
            double sum = 0;
            for (int piece = 0; piece < pieces.count() && pieces.start(piece) < time; piece++) {
                sum += row.hazards[piece] * pieces.overlap(piece, 0, time);
            }
            return sum;
        }

        @Override
        public double hazard(double time) {
            return time < 0 ? 0 : row.hazards[pieces.at(time)];
        }

        @Override
        public double timeAtCumulativeHazard(double cumulativeHazard) {
            double remaining = cumulativeHazard;
            int piece = 0;
            for (;
                    piece < pieces.count() - 1
                            && row.hazards[piece] * (pieces.end(piece) - pieces.start(piece)) < remaining;
                    piece++) {
                remaining -= row.hazards[piece] * (pieces.end(piece) - pieces.start(piece));
            }
            return pieces.start(piece) + remaining / row.hazards[piece];
        }

        @Override
        public double[] cumulativeHazardGradient(double time) {
            double[] byPiece = new double[pieces.count()];
            Arrays.setAll(byPiece, piece -> row.hazards[piece] * pieces.overlap(piece, 0, time));
            return gradient(byPiece);
        }

        @Override
        public double[] logHazardGradient(double time) {
            double[] byPiece = new double[pieces.count()];
            byPiece[pieces.at(time)] = 1;
            return gradient(byPiece);
        }

        private double[] gradient(double[] byPiece) {
            double[] gradient = new double[covariance.size()];
            row.addGradient(byPiece, gradient);
            return gradient;
        }
    }
}
