"""Times faircap on trade-level books beside the engines' own queries.

python3 bench/large_books.py parquet [FOLDER]
python3 bench/large_books.py spark [FOLDER] [TRADES ...]

The data is made in the folder, and kept there if one is named: 1 GB for parquet, and 4.5 GB for spark.
"""
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HOME = Path(__file__).resolve().parent.parent
RUNS = 9
AMOUNT = "(hash({}) % 2000001)::double / 97 - 10000"
LINES = ("select 'T' || i // 500 as Trade, 'Desk ' || i // 500 % 50 as Desk, (i % 500 + 1)::int as Scenario, "
         + AMOUNT.format("i") + " as PnL from range(50000000) t(i)")
VECTORS = ("select 'T' || i as Trade, 'Desk ' || i % 50 as Desk, list_transform(range(500), lambda s: "
           + AMOUNT.format("i * 500 + s") + ") as PnL from range({}) t(i)")
PLAIN_SUMS = {
    "lines": "select Desk, Scenario, sum(PnL) from '{}' group by all",
    "vectors": "select Desk, s, sum(x) from (select Desk, unnest(PnL) as x, generate_subscripts(PnL, 1) as s from '{}')"
               " group by all",
}


def run(command: list[str], **environment: str) -> tuple[float, float, str]:
    """The seconds of the whole process, those that it reports itself for its work, and its output."""
    start = time.perf_counter()
    done = subprocess.run(command, env=os.environ | environment, capture_output=True, text=True, cwd=HOME)
    if done.returncode:
        sys.exit(done.stdout[-3000:] + done.stderr[-3000:])
    reported = re.search(r"^seconds (.*)", done.stderr, re.MULTILINE)
    return time.perf_counter() - start, float(reported[1]) if reported else 0, done.stdout


def duckdb(folder: Path, sql: str) -> tuple[float, float, str]:
    libraries = f"{HOME}/target/launcher/lib/*"
    if not (folder / "PlainQuery.class").exists():
        run(["javac", "-d", str(folder), "bench/PlainQuery.java"])
    return run(["java", "-XX:TieredStopAtLevel=1", "-cp", f"{folder}:{libraries}", "PlainQuery", sql])


def made(folder: Path, name: str, query: str, rows_a_group: int) -> Path:
    file = folder / f"{name}.parquet"
    if not file.exists():
        duckdb(folder, f"copy ({query}) to '{file}' (row_group_size {rows_a_group})")
    return file


def parquet(folder: Path) -> None:
    files = {"lines": made(folder, "lines", LINES, 122880),
             "vectors": made(folder, "vectors-100000", VECTORS.format(100000), 10000)}
    for layout, file in files.items():
        index = "index: 'Scenario', " if layout == "lines" else ""
        study = ("portfolio sql: 'select 1.5 as loads_the_engine'; start = System.nanoTime();"
                 f"portfolio {{ pnl '{file}', {index}by: 'Desk', value: 'PnL', sum: true }};"
                 "System.err.println('seconds ' + (System.nanoTime() - start) / 1e9);"
                 "println 'capital ' + allocate(using: 'mean').constituents.sum { it.capital }")
        own, plain = [], []
        for _ in range(RUNS):
            own.append(run(["./faircap", "eval", study], FAIRCAP_OPTS="-Xmx512m"))
            plain.append(duckdb(folder, PLAIN_SUMS[layout].format(file)))
        capital = float(own[0][2].split()[-1])
        assert abs(capital + float(plain[0][2]) / 500) < 1e-9 * abs(capital), "the sums differ"
        for at, kind in enumerate(["whole process", "reading alone"]):
            ours, theirs = (statistics.median(float(each[at]) for each in runs) for runs in (own, plain))
            print(f"{layout}, {kind}: faircap {ours:.1f} s, DuckDB {theirs:.1f} s, ratio {ours / theirs:.2f}", flush=True)


def submit(folder: Path, arguments: list[str]) -> str:
    """What bench/SparkTiming.java prints, through Spark's submitter on two cores."""
    listing = folder / "spark-class-path"
    run(["mvn", "-B", "-q", "-Dquick", "-Pspark", "-Dmaven.test.skip", "package", "dependency:build-classpath",
         f"-Dmdep.outputFile={listing}"])
    libraries, adapter = listing.read_text(), f"{HOME}/target/spark/faircap-spark.jar"
    run(["javac", "-proc:none", "-cp", f"{libraries}:{adapter}", "-d", str(folder), "bench/SparkTiming.java"])
    run(["jar", "cf", str(folder / "timing.jar"), "-C", str(folder), "SparkTiming.class"])
    return run(["java", "-Xmx4g", "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED", "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-cp", libraries, "org.apache.spark.deploy.SparkSubmit", "--master", "local[2]",
                "--conf", "spark.ui.enabled=false", "--conf", "spark.driver.bindAddress=127.0.0.1",
                "--conf", f"spark.sql.warehouse.dir={folder}/warehouse", "--conf", "spark.log.level=ERROR",
                "--jars", adapter, "--class", "SparkTiming", str(folder / "timing.jar"), *arguments],
               SPARK_LOCAL_IP="127.0.0.1", SPARK_LOCAL_HOSTNAME="127.0.0.1")[2]


def spark(folder: Path, sizes: list[int]) -> None:
    for trades in sizes:
        print(submit(folder, [str(made(folder, f"vectors-{trades}", VECTORS.format(trades), 10000))]), end="", flush=True)


def main() -> None:
    if sys.argv[1:2] not in (["parquet"], ["spark"]):
        sys.exit(__doc__)
    run(["./faircap", "--prepare"])
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(sys.argv[2] if len(sys.argv) > 2 else scratch).resolve()
        folder.mkdir(exist_ok=True)
        if sys.argv[1] == "parquet":
            parquet(folder)
        else:
            spark(folder, [int(size) for size in sys.argv[3:]] or [100000, 1000000])


if __name__ == "__main__":
    main()
