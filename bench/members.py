"""Times a clearing house's book: 500 members, each holding 200 of 5,000 instruments, over 1,000 days, in a heap of 1 GB.

python3 bench/members.py [FOLDER]

The data is made in the folder, and kept there if one is named.
"""
import datetime
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parents[1] / "faircap"
MEMBERS, HELD, INSTRUMENTS, DAYS = 500, 200, 5000, 1000
ROLES = "by: 'Member', instrument: 'Stock', value: 'Size'"
BOOKS = {"constant positions": f"positions 'book.csv', {ROLES}",
         "units, which drift": f"units 'book.csv', {ROLES}",
         "a book for each quarter": f"positions 'books.csv', {ROLES}"}


def make(folder: Path) -> None:
    draw = random.Random(1)
    days = [day for day in (datetime.date(2020, 1, 6) + datetime.timedelta(n) for n in range(2 * DAYS)) if day.weekday() < 5][:DAYS + 1]
    prices = [100.0] * INSTRUMENTS
    with open(folder / "prices.csv", "w") as out:
        print("Date", *(f"S{stock}" for stock in range(INSTRUMENTS)), sep=",", file=out)
        for day in days:
            market = draw.gauss(0, 0.01)
            prices = [price * (1 + market + draw.gauss(0, 0.015)) for price in prices]
            print(day, *(f"{price:.4f}" for price in prices), sep=",", file=out)
    pairs = [f"M{member},S{stock}" for member in range(MEMBERS) for stock in draw.sample(range(INSTRUMENTS), HELD)]
    with open(folder / "book.csv", "w") as out:
        print("Member,Stock,Size", *(f"{pair},{draw.randint(-5000, 9000)}" for pair in pairs), sep="\n", file=out)
    with open(folder / "books.csv", "w") as out:
        print("Date,Member,Stock,Size", file=out)
        for day in days[::63]:
            print(*(f"{day},{pair},{draw.randint(-5000, 9000)}" for pair in pairs), sep="\n", file=out)


def main() -> None:
    subprocess.run([LAUNCHER, "--prepare"], check=True)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(sys.argv[1] if len(sys.argv) > 1 else scratch).resolve()
        folder.mkdir(exist_ok=True)
        if not (folder / "books.csv").exists():
            make(folder)
        for name, book in BOOKS.items():
            study = f"portfolio {{ prices 'prices.csv'; {book} }}; allocate using: 'nonparametric'; backtest window: 250"
            start, before = time.perf_counter(), os.times()
            subprocess.run([LAUNCHER, "eval", study], cwd=folder, env=os.environ | {"FAIRCAP_OPTS": "-Xmx1g"}, check=True,
                           stdout=subprocess.DEVNULL)
            processor = sum(os.times()[2:4]) - sum(before[2:4])
            print(f"{name}: {time.perf_counter() - start:.1f} s, {processor:.1f} s of processor time", flush=True)


if __name__ == "__main__":
    main()
