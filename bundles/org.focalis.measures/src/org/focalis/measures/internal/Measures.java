package org.focalis.measures.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.dsp.Lanes;
import org.focalis.measures.internal.kernels.Embedding;
import org.focalis.measures.internal.kernels.LinearMeasures;
import org.focalis.measures.internal.kernels.Prediction;
import org.focalis.measures.internal.kernels.Surrogates;

/** The columns of the measures, and how a window fills them. */
final class Measures {
    static final List<Column<Double>> LINEAR = List.of(
            real("delta", "δ share", ""),
            real("theta", "θ share", ""),
            real("alpha", "α share", ""),
            real("beta", "β share", ""),
            real("gamma", "γ share", ""),
            real("mobility", "Mobility", "Hz²"),
            real("complexity", "Complexity", "Hz⁴"),
            real("decay_time", "Decay time", "s"));

    static final Column<Double> ERROR = real("prediction_error", "Prediction error ε", "");
    static final Column<Double> SCORE = real("predictability", "Predictability S", "");
    static final Column<Double> CORRECTED_ERROR = real("corrected_error", "Corrected ε", "");
    static final Column<Double> PSI = real("psi", "ψ", "");
    static final Column<Boolean> PSI_REJECTED = Column.flag("psi_rejected", "S rejects");
    static final Column<Boolean> ERROR_REJECTED = Column.flag("error_rejected", "ε rejects");
    static final List<Column<Double>> NONLINEAR = List.of(ERROR, SCORE, CORRECTED_ERROR, PSI);
    static final List<Column<Double>> TWELVE =
            Stream.concat(LINEAR.stream(), NONLINEAR.stream()).toList();

    static final Column<Double> L = real("interdependence", "Interdependence L", "");
    static final Column<Double> A_GIVEN_B = real("interdependence_a_given_b", "L(A|B)", "");
    static final Column<Double> B_GIVEN_A = real("interdependence_b_given_a", "L(B|A)", "");
    static final Column<Double> GAMMA = real("gamma", "Γ", "");
    static final Column<Boolean> GAMMA_REJECTED = Column.flag("gamma_rejected", "L rejects");
    static final Column<Long> WINDOWS = Column.whole("window_count", "Windows");

    private static final int LEAST_FOR_A_TEST = 19;

    private Measures() {}

    private static Column<Double> real(String name, String title, String unit) {
        return Column.real(name, title, unit, 12);
    }

    /** Fills a window's row. */
    interface Meter {
        Row measure(Row row, double[] values, double rate, SplittableRandom random, Runnable checkCancelled);

        default Meter and(Meter next) {
            return (row, values, rate, random, checkCancelled) -> next.measure(
                    measure(row, values, rate, random, checkCancelled), values, rate, random, checkCancelled);
        }
    }

    static Schema windows(List<Column<Double>> measures) {
        Schema schema = Standard.WINDOWS.plus(measures.toArray(Column<?>[]::new));
        return (measures.contains(PSI) ? schema.plus(PSI_REJECTED, ERROR_REJECTED) : schema).plus(Standard.STATUS);
    }

    static Meter linear() {
        return (row, values, rate, _, _) -> {
            double[] measures = LinearMeasures.of(values, rate);
            Row filled = row;
            for (int i = 0; i < measures.length; i++) {
                filled = filled.with(LINEAR.get(i), measures[i]);
            }
            return filled;
        };
    }

    static Meter nonlinear(Embedding embedding, int horizon, int surrogates) {
        return (row, values, _, random, checkCancelled) -> {
            Prediction own = Prediction.of(Lanes.fastest(), values, embedding, horizon);
            Surrogates source = new Surrogates(values);
            List<Prediction> others = IntStream.range(0, surrogates)
                    .mapToObj(_ -> {
                        checkCancelled.run();
                        return Prediction.of(Lanes.fastest(), source.next(random)[0], embedding, horizon);
                    })
                    .toList();
            Row plain = row.with(ERROR, own.error()).with(SCORE, own.score());
            return corrected(
                    corrected(
                            plain,
                            PSI,
                            PSI_REJECTED,
                            own.score(),
                            others.stream().mapToDouble(Prediction::score).toArray()),
                    CORRECTED_ERROR,
                    ERROR_REJECTED,
                    -own.error(),
                    others.stream().mapToDouble(other -> -other.error()).toArray());
        };
    }

    /** The excess over the surrogates' mean, and with enough of them the one-sided rank test at 5 %. */
    static Row corrected(Row row, Column<Double> excess, Column<Boolean> rejected, double own, double[] surrogates) {
        Row filled = row.with(excess, own - Arrays.stream(surrogates).average().orElse(Double.NaN));
        long notBelow = Arrays.stream(surrogates).filter(value -> value >= own).count();
        return surrogates.length < LEAST_FOR_A_TEST
                ? filled
                : filled.with(rejected, (LEAST_FOR_A_TEST + 1) * (1 + notBelow) <= surrogates.length + 1);
    }

    /** Processor seconds for one neighbour search and its ranks, and for one surrogate, on the machine of the manual's figures. */
    static double cost(int samples, int searches, int surrogates) {
        double size = samples / 4096.0;
        return 0.0055 * searches * size * size + 0.009 * surrogates * size;
    }
}
