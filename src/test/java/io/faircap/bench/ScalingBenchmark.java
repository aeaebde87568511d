package io.faircap.bench;

import io.faircap.backtest.FairnessCurve;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Pairs that differ tenfold in days or constituents, or in a window of 250 against 4,000. */
public class ScalingBenchmark extends Settled {
    /** Constituents, window and days. */
    @Param({"8x500x100000", "8x500x1000000", "200x500x2500", "2000x500x2500", "8x250x1000000", "8x4000x1000000"})
    public String shape;

    private Workload data;

    @Setup
    public void draw() {
        int[] sizes = Stream.of(shape.split("x")).mapToInt(Integer::parseInt).toArray();
        data = new Workload(sizes[0], sizes[1], sizes[2]);
    }

    @Benchmark
    public FairnessCurve backtest() {
        return data.curve(estimator);
    }
}
