package io.faircap.bench;

import io.faircap.backtest.FairnessCurve;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The three workloads of bench/numpy_baseline.py. */
public class BacktestBenchmark extends Settled {
    @Param({"paper", "long", "wide"})
    public String workload;

    private Workload data;

    @Setup
    public void draw() {
        data = switch (workload) {
            case "paper" -> new Workload(8, 500, 5_000);
            case "long" -> new Workload(8, 500, 1_000_000);
            default -> new Workload(2_000, 500, 2_500);
        };
    }

    @Benchmark
    public FairnessCurve backtest() {
        return data.curve(estimator);
    }
}
