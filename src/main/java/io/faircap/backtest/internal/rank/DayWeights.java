package io.faircap.backtest.internal.rank;

/** Weights by rank on each day's capital and on its profit and loss, for a sum that is taken as the days are ranked. */
public interface DayWeights {
    DayWeights NONE = new DayWeights() {
        @Override
        public double onCapital(int rank) {
            return 0;
        }

        @Override
        public double onPnl(int rank) {
            return 0;
        }
    };

    double onCapital(int rank);

    double onPnl(int rank);
}
