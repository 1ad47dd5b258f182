"""One adaptive run against SciPy's odeint at equal accuracy, and each model against a slider's frame."""
import math
import subprocess
import sys
import time
import timeit

import numpy as np
from scipy.integrate import odeint, solve_ivp

DAYS = np.arange(731.0)
START = [1 - 1e-4, 0, 1e-4, 0]


def slopes(y, t):
    """In plain floats and with no season, the fastest way to hand this model to odeint from Python."""
    s, e, i, _ = y.tolist()
    infections = 0.15 * math.pow(s, 6) * i
    return -infections, infections - 0.2 * e, 0.2 * e - 0.1 * i, 0.1 * i


def main(build):
    exact = solve_ivp(lambda t, y: slopes(y, t), (0, 730), START, "DOP853", DAYS, rtol=1e-13, atol=1e-20,
                      max_step=1).y

    def error(rows):
        """The worst on any day, as a share of that compartment's highest value."""
        return (np.abs(rows - exact).max(axis=1) / exact.max(axis=1)).max()

    def lines(*arguments):
        printed = subprocess.check_output([f"{build}/tests/models_bench", *arguments], text=True)
        return [line.split() for line in printed.splitlines()]

    # In turns, and the least time of each, since a shared machine's speed drifts.
    ours, peers = {}, {}
    for _ in range(5):
        for label, milliseconds, *rows in lines():
            timed = (float(milliseconds), error(np.array(rows, float).reshape(4, -1)))
            tolerance = label.split("=")[1]
            ours[tolerance] = min(timed, ours.get(tolerance, timed))
        for rtol in 10 ** np.arange(-4, -13.1, -0.5):
            for atol in (rtol, rtol * 1e-2, rtol * 1e-4):
                def run():
                    return odeint(slopes, START, DAYS, rtol=rtol, atol=atol)
                seconds = min(timeit.repeat(run, timer=time.process_time, repeat=5, number=5)) / 5
                timed = (1e3 * seconds, error(run().T))
                peers[rtol, atol] = min(timed, peers.get((rtol, atol), timed))

    print("One adaptive run of stratified-seir over 730 days, against the fastest odeint that is as accurate")
    print(f"{'tolerance':>10} {'error':>9} {'ours ms':>8} {'odeint ms':>10} {'ratio':>6}  bar")
    for tolerance, (milliseconds, ours_error) in ours.items():
        as_good = [peer for peer, peer_error in peers.values() if peer_error <= ours_error]
        if as_good:
            print(f"{tolerance:>10} {ours_error:9.1e} {milliseconds:8.3f} {min(as_good):10.3f} "
                  f"{min(as_good) / milliseconds:6.1f}  4{'  (the default)' if tolerance == '1e-10' else ''}")

    print("\nCurves and whole-epidemic outcomes in ms, over the sliders' spans; a frame has 16")
    print(f"{'model':>16} {'default':>8} {'95%':>8} {'worst':>8}")
    for line in lines("sliders"):
        print(f"{line[0][6:]:>16}", *(f"{float(value):8.2f}" for value in line[1:]))


if __name__ == "__main__":
    main(sys.argv[1])
