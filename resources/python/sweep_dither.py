"""Sweeps a DSV's dither frequency while it is driven, and prints the actual value at each as CSV.

Usage: python3 sweep_dither.py --allow-motion --link sim --device dsv
"""

import statistics
import sys

from valvebench import Valvebench, ValvebenchError

SETPOINT = 40
FREQUENCIES = (50, 100, 250)
SAMPLES = 10


def measure(valve: Valvebench) -> list[float]:
    values = []
    for _ in range(SAMPLES):
        valve.hold(0.02)
        if (value := valve.signal("actual")) is not None:
            values.append(value)
    return values


def sweep(valve: Valvebench, allow_motion: bool) -> None:
    original = valve.get("dither_frequency")
    valve.drive(SETPOINT, allow_motion=allow_motion)
    try:
        print("frequency,mean,deviation")
        for frequency in FREQUENCIES:
            valve.set(dither_frequency=frequency)
            valve.hold(0.5)
            values = measure(valve)
            print(f"{frequency},{statistics.mean(values):.2f},{statistics.stdev(values):.3f}")
    finally:
        valve.stop()
        valve.set(dither_frequency=original)


def main() -> int:
    target = [each for each in sys.argv[1:] if each != "--allow-motion"]
    try:
        with Valvebench(*target) as valve:
            sweep(valve, "--allow-motion" in sys.argv)
    except ValvebenchError as error:
        print(error, file=sys.stderr)
        return error.exit
    return 0


if __name__ == "__main__":
    sys.exit(main())
