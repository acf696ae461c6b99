package org.focalis.detectors.hfo.internal;

import java.util.Optional;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Contact;
import org.focalis.stats.Order;

/** The rule that turns channels' rates into an HFO area. */
sealed interface Area {
    /** The rate that a channel must exceed. NaN is a channel without a rate. */
    double limit(double[] rates);

    String limitName();

    boolean admits(Channel channel);

    /** What a reader must know of the rule with so many channels. */
    Optional<String> caution(long channels);

    /** Burnos et al. 2014. */
    record HalfOfHighest() implements Area {
        @Override
        public double limit(double[] rates) {
            return Order.largest(rates) / 2;
        }

        @Override
        public String limitName() {
            return "half the highest rate";
        }

        @Override
        public boolean admits(Channel channel) {
            return true;
        }

        @Override
        public Optional<String> caution(long channels) {
            return Optional.empty();
        }
    }

    /** Fedele et al. 2017. */
    record AbovePercentile(double percent) implements Area {
        private static final int FEW = 2;

        @Override
        public double limit(double[] rates) {
            return Order.quantile(rates, percent / 100);
        }

        @Override
        public String limitName() {
            return "percentile " + Numbers.exact(percent) + " of the rates";
        }

        @Override
        public boolean admits(Channel channel) {
            return !channel.has(Contact.Mark.ELOQUENT);
        }

        @Override
        public Optional<String> caution(long channels) {
            long most = channels - 1 - (long) Math.floor((channels - 1) * percent / 100);
            return channels == 0 || most > FEW
                    ? Optional.empty()
                    : Optional.of(
                            "With " + Words.count(channels, "channel") + ", " + (most == 0 ? "none" : "at most " + most)
                                    + " can exceed " + limitName() + ", so the area may be too small.");
        }
    }
}
