package io.faircap;

import io.faircap.internal.data.Names;
import io.faircap.portfolio.Law;
import io.faircap.portfolio.Portfolio;
import io.faircap.simulation.Simulation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Portfolios for tests, made without the code under test. */
public final class Samples {
    public static final List<String> PAPER_NAMES = List.of("AAPL", "AMZN", "BA", "DIS", "HD", "KO", "JPM", "MSFT");

    private Samples() {}

    /** Correlated normal rows with unequal scales. */
    public static double[][] rows(long seed, int rows, int columns) {
        Random random = new Random(seed);
        double[][] table = new double[rows][columns];
        for (double[] row : table) {
            double market = random.nextGaussian();
            Arrays.setAll(row, column -> (1 + column % 3) * (0.6 * market + random.nextGaussian()) + 0.05);
        }
        return table;
    }

    /** Amounts in tenths from a small range, so that many totals tie in decimals though not in doubles. */
    public static double[][] tiedRows(long seed, int rows, int columns) {
        Random random = new Random(seed);
        double[][] table = new double[rows][columns];
        for (double[] row : table) {
            Arrays.setAll(row, column -> (random.nextInt(7) - 3) / 10.0);
        }
        return table;
    }

    public static Portfolio portfolio(double[][] rows) {
        return Portfolio.of(Names.numbered(rows[0].length), rows);
    }

    public static Portfolio column(double... values) {
        return portfolio(
                Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
    }

    /** The numbers of a plain CSV file, without its header and its first so many columns. */
    public static double[][] numbers(Path file, int skippedColumns) {
        try {
            return Files.readAllLines(file).stream()
                    .skip(1)
                    .map(line -> Arrays.stream(line.split(","))
                            .skip(skippedColumns)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** The paper's positions in a file of the eight stocks' prices. */
    public static Portfolio paperPortfolio(String file) {
        double[][] prices = numbers(SharedData.file(file), 1);
        double[][] pnl = new double[prices.length - 1][8];
        for (int row = 0; row < pnl.length; row++) {
            for (int column = 0; column < 8; column++) {
                pnl[row][column] = (column < 6 ? 1 : -1) * (prices[row + 1][column] / prices[row][column] - 1);
            }
        }
        return Portfolio.of(PAPER_NAMES, pnl);
    }

    /** The first three constituents of the paper's Example 1; infinite degrees give the normal law. */
    public static Law threeStocks(double degrees) {
        double[] mean = {0.000786, 0.001549, 0.001660};
        double[][] covariance = {
            {0.000226, 0.000174, 0.000104}, {0.000174, 0.000346, 0.000135}, {0.000104, 0.000135, 0.000257}
        };
        return Double.isInfinite(degrees) ? Law.normal(mean, covariance) : Law.studentT(degrees, mean, covariance);
    }

    public static Portfolio simulated(double degrees, int days, long seed) {
        return Simulation.draw(threeStocks(degrees), Names.numbered(3), days, seed, Execution.standard());
    }
}
