"""Fails if code outside a bus's folder, the families, the transports and the wiring names that bus."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
NAMES = {"profibus": r"profibus", "devicenet": r"devicenet", "canopen": r"canopen", "iolink": r"io\W{0,3}link"}
# A text for the user is a sentence. A literal without a space, such as a bus's key, is code.
LITERAL = re.compile(r'R"(\w*)\(.*?\)\1"|"(?:[^"\\\n]|\\.)*"', re.DOTALL)


def without_texts(source: str) -> str:
    return LITERAL.sub(lambda found: "\n" * found[0].count("\n") if " " in found[0] else found[0], source)


def breaches(path: str, source: str) -> list[str]:
    foreign = "|".join(pattern for bus, pattern in NAMES.items() if not path.startswith(f"core/buses/{bus}/"))
    lines = enumerate(without_texts(source).splitlines(), 1)
    return [f"{path}:{number}: {line.strip()}" for number, line in lines if re.search(foreign, line, re.IGNORECASE)]


def main() -> int:
    assert breaches("ui/a.cpp", 'if (bus.key == "iolink")') and breaches("core/buses/iolink/a.h", "profibus::Frame f;")
    found = []
    for file in sorted(file for top in ("core", "ui", "app") for file in (ROOT / top).rglob("*")):
        path = file.relative_to(ROOT).as_posix()
        if file.suffix in (".cpp", ".h") and not path.startswith("app/wiring/"):
            found += breaches(path, file.read_text())
    for line in found:
        print(line, file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
