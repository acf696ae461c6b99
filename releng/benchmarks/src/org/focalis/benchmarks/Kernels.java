package org.focalis.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.focalis.dsp.Filter;
import org.focalis.dsp.FirDesign;
import org.focalis.dsp.Hilbert;
import org.focalis.dsp.IirDesign;
import org.focalis.dsp.Range;
import org.focalis.dsp.Resampler;
import org.focalis.dsp.SpectralEntropy;
import org.focalis.dsp.Stockwell;
import org.focalis.dsp.StockwellInstant;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The detectors' inner loops, on one channel's epoch of 300 s at 2000 Hz, or on one second for the Stockwell transform. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class Kernels {
    private final double[] epoch = new Random(0).doubles(600_000, -50, 50).toArray();
    private final Filter elliptic = IirDesign.elliptic(80, 500, 10, 0.5, 40, 2000);
    private final Filter equiripple = FirDesign.equiripple(405, 80, 240, 10, 2000);
    private final Resampler resampler = new Resampler(2048, 2000);
    private final SpectralEntropy entropy = new SpectralEntropy(2000);

    @Benchmark
    public double[] ellipticFilter() {
        return elliptic.zeroPhase(epoch);
    }

    @Benchmark
    public double[] equirippleFilter() {
        return equiripple.zeroPhase(epoch);
    }

    @Benchmark
    public double[] hilbertEnvelope() {
        return Hilbert.envelope(epoch);
    }

    @Benchmark
    public double[] resampling() {
        return resampler.apply(epoch);
    }

    @Benchmark
    public double stockwellInstant() {
        return IntStream.rangeClosed(39, 500)
                .mapToDouble(new StockwellInstant(epoch, new Range(0, 2000), 1000, 500)::power)
                .sum();
    }

    @Benchmark
    public double stockwellSecond() {
        entropy.clear();
        entropy.add(new Stockwell(epoch, 0, 2000), 81, 500);
        return entropy.at(1000);
    }
}
