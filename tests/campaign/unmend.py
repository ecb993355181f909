"""Takes one safeguard at a time out of a copy of the sources, and demands that the campaign then fails.

Usage: unmend.py run FOLDER | unmend.py check
"""

import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
SEEDS = 1500


class Mend(NamedTuple):
    fault: str
    file: str
    mended: str
    unmended: str
    job: str


MENDS = [
    Mend("Stop leaves alone what we did not start", "core/procedures/stopping.cpp",
         "    device.commandStop();\n    return awaitConfirmation", "    return awaitConfirmation", "stop"),
    Mend("An unconfirmed stop is not waited for", "core/procedures/stopping.cpp",
         "return device.process().isStopUnconfirmed() ? awaitConfirmation(device, task) : Result<>();", "return {};",
         "drive"),
    Mend("Another unit is not told by its identity", "core/procedures/unit_check.cpp",
         "if (unit.facts.empty())", "if (true)", "swap"),
    Mend("Another unit is not told by its settings", "core/procedures/unit_check.cpp",
         "if (unit.hasSerialNumber() || !device.parameterAccess())", "if (true)", "swap"),
    Mend("A restore is undone on another unit", "core/sets/restore.cpp",
         "!doubts.isEmpty() && !accepted", "false", "swap"),
    Mend("The last flush is not checked", "core/formats/files.cpp",
         "        problem_ = whyNotOnDisk(file_);", "        ;", "full disk"),
    Mend("What a recipe wrote is not compared at its end", "core/production/recipe_run.cpp",
         "return compareWithWritten(*held);", "return {};", "recipe"),
    Mend("A store does not verify", "core/procedures/unit_check.cpp",
         "return findChanged(device, written, known, task);", "return QStringList();", "write"),
    Mend("The end of a recording is its final value", "core/tuning/analysis/steps.cpp",
         "return leftAtEnd > settlingBand;", "return false;", "recipe"),
]


def stale_mends() -> list[str]:
    return [mend.fault for mend in MENDS if (ROOT / mend.file).read_text().count(mend.mended) != 1]


def breaches_in(folder: Path) -> list[str]:
    subprocess.run(["cmake", "--build", folder / "build", "--target", "campaign"], check=True,
                   stdout=subprocess.DEVNULL)
    output = subprocess.run([folder / "build/bin/campaign", str(SEEDS)], capture_output=True, text=True).stdout
    return re.findall(r"^Seed .*", output, re.MULTILINE)


def run(folder: Path) -> bool:
    sources = folder / "sources"
    shutil.copytree(ROOT, sources, ignore=shutil.ignore_patterns("build*", ".git"), dirs_exist_ok=True)
    subprocess.run(["cmake", "-S", sources, "-B", folder / "build", "-G", "Ninja", "-DCMAKE_BUILD_TYPE=None",
                    "-DCMAKE_CXX_FLAGS=-Og", "--log-level=WARNING"], check=True, stdout=subprocess.DEVNULL)
    control = breaches_in(folder)
    print(f"{len(control):4} breaches with every safeguard", flush=True)
    all_seen = not control
    for mend in MENDS:
        text = (ROOT / mend.file).read_text()
        (sources / mend.file).write_text(text.replace(mend.mended, mend.unmended))
        seen = [line for line in breaches_in(folder) if f", {mend.job}: " in line]
        (sources / mend.file).write_text(text)
        print(f"{len(seen):4} breaches in the job {mend.job}: {mend.fault}", flush=True)
        all_seen = all_seen and bool(seen)
    return all_seen


def main() -> int:
    if stale := stale_mends():
        print("These no longer match their source:", *stale, sep="\n  ", file=sys.stderr)
        return 1
    if sys.argv[1:] == ["check"]:
        return 0
    if len(sys.argv) == 3 and sys.argv[1] == "run":
        return 0 if run(Path(sys.argv[2]).resolve()) else 1
    print(__doc__, file=sys.stderr)
    return 2


if __name__ == "__main__":
    sys.exit(main())
