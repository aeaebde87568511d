"""Writes a book of trades for frtb: 45 slices of 250 scenarios, with each trade in one class."""
from pathlib import Path

import numpy as np

CLASSES = {'GIRR': [10, 20, 40, 60], 'CSR': [10, 20, 40, 60], 'Equity': [10, 20, 40]}
SETS = {'Full Set Current': 1.0, 'Reduced Set Current': 0.9, 'Reduced Set Stressed': 1.7}
STUDY = "portfolio {{ pnl '{}', by: 'Trade', value: 'PnL', slices: ['DataSet', 'RiskClass', 'LiquidityHorizon'] }}\n"


def write(folder: Path, trades: int) -> str:
    """Returns the line of a study that reads it."""
    random = np.random.default_rng(1)
    path = folder / f'basel-{trades}.csv'
    with path.open('w') as file:
        file.write('DataSet,RiskClass,LiquidityHorizon,Trade,PnL\n')
        for trade in range(trades):
            risk_class, horizons = list(CLASSES.items())[trade % 3]
            pnl = 1e3 * random.standard_normal(250)
            for name, size in SETS.items():
                for step, horizon in enumerate(horizons[:1 + (trade // 3 + 1) % 4 + trade // 3 % 2]):
                    vector = ';'.join(map(str, (size * 0.8 ** step * pnl).astype(int)))
                    file.writelines(f'{name},{each},{horizon},T{trade},{vector}\n' for each in ('All', risk_class))
    return STUDY.format(path)
