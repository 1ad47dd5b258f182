"""Reading data files: Epifront from the file to all series, against pandas parsing it only. CPU time."""

import datetime
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

REAL = Path("../shared/data")
ECDC = "ecdc/COVID-19-geographic-disbtribution-worldwide"
PROGRAM = Path(sys.argv[1]) / "tests/data_bench"


def ours(path, runs):
    """The least CPU time of the runs, and the most memory held in bytes."""
    with subprocess.Popen([PROGRAM, path, str(runs)], stdout=subprocess.PIPE) as process:
        seconds = float(process.stdout.read())
        return seconds, os.wait4(process.pid, 0)[2].ru_maxrss * 1024


def least_time(read, path, runs):
    times = []
    for _ in range(runs):
        start = time.process_time()
        read(path)
        times.append(time.process_time() - start)
    return min(times)


def against_pandas():
    import pandas  # only now: a child process starts with its parent's peak of memory

    for name, read, runs, bar in [("jhu/time_series_covid19_confirmed_global.csv", pandas.read_csv, 15, 1),
                                  (ECDC + ".csv", pandas.read_csv, 15, 1),
                                  (ECDC + "-2020-12-14.xlsx", pandas.read_excel, 2, 5)]:
        # In turns, so that a slow spell of the machine falls on both.
        turns = [(ours(REAL / name, runs)[0], least_time(read, REAL / name, runs)) for _ in range(3)]
        own, peer = map(min, zip(*turns))
        print(f"{Path(name).name}: {own * 1e3:.1f} ms, pandas {peer * 1e3:.1f} ms, "
              f"{peer / own:.2f} times as fast (bar: {bar})")


def write_large(path, megabytes, layout):
    """Invented districts in the shape of the ECDC file (long) or the JHU file (wide)."""
    noise = random.Random(1)
    days = [datetime.date(2020, 1, 1) + datetime.timedelta(i) for i in range(1000)]
    counts = [noise.randrange(500) for _ in days]
    if layout == "long":
        header = "date,cases,deaths,district,code,population,continent,rate per 100000\n"
        body = "".join(f"{day:%d/%m/%Y},{n},{n // 50},District @,D@,8301921,Europe,{n / 83.01921:.8f}\n"
                       for day, n in zip(days, counts))
    else:
        header = "district," + ",".join(f"{day.month}/{day.day}/{day:%y}" for day in days) + "\n"
        body = "District @," + ",".join(str(sum(counts[:i])) for i in range(len(days))) + "\n"
    with path.open("w") as out:
        size, district = out.write(header), 0
        while size < megabytes * 1e6:
            district += 1
            size += out.write(body.replace("@", str(district)))


def large_files():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "large.csv"
        for layout in ["long", "wide"]:
            write_large(path, 20, layout)
            small = ours(path, 1)[0]
            write_large(path, 200, layout)
            seconds, memory = ours(path, 1)
            print(f"200 MB, {layout}: {seconds:.2f} s, {seconds / small:.1f} times 20 MB (linear: 10); "
                  f"memory {memory / path.stat().st_size:.2f} times its size (bar: 3)")


large_files()
if REAL.is_dir():
    against_pandas()
else:
    print("The real data files are not beside the checkout, so the comparison with pandas is skipped.")
