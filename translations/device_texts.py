#!/usr/bin/env python3
"""Write the texts of the device descriptions as C++ that lupdate can read.

lupdate knows no TOML. The output is never compiled; it only feeds devices_de.ts.
"""

import argparse
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path

DEVICES = Path(__file__).resolve().parent.parent / "devices"
TEXT_KEYS = frozenset({
    "name", "group", "help", "assumed", "confirm", "grid", "column", "text", "title", "remedy", "failure", "note",
    "assumes", "reason",
})
PAIR_KEYS = frozenset({"choices", "bits"})
ESCAPES = {"\\": "\\\\", '"': '\\"', "\n": "\\n", "\t": "\\t"}


def pair_names(pairs: list[object]) -> Iterator[str]:
    """Yield the names of [number, name] pairs, but not those that are only figures."""
    for pair in pairs:
        match pair:
            case [_, str(name)] if any(character.isalpha() for character in name):
                yield name


def texts_in(node: object) -> Iterator[str]:
    """Yield the texts for people in a TOML value, at any depth."""
    if isinstance(node, list):
        for item in node:
            yield from texts_in(item)
    elif isinstance(node, dict):
        for key, value in node.items():
            if key in TEXT_KEYS and isinstance(value, str):
                yield value
            elif key == "search" and isinstance(value, str) and value[:1].isupper():
                yield value  # A group's name; the others are parts of keys.
            elif key in PAIR_KEYS and isinstance(value, list):
                yield from pair_names(value)
            else:
                yield from texts_in(value)


def collect(devices: Path) -> list[str]:
    """Return the texts of all families, sorted and unique."""
    paths = sorted(devices.glob("*/*.toml"))
    if not paths:
        # An empty list would make lupdate drop every translation.
        raise ValueError(f"{devices} holds no descriptions")
    texts: set[str] = set()
    for path in paths:
        try:
            description = tomllib.loads(path.read_text(encoding="utf-8"))
        except ValueError as error:
            raise ValueError(f"{path}: {error}") from error
        description.pop("name", None)  # The model is called the same in every language.
        texts.update(texts_in(description))
    return sorted(texts - {""})


def escaped(character: str) -> str:
    """Return a character as it is written in a C++ string literal."""
    if character in ESCAPES:
        return ESCAPES[character]
    # Octal, because a hexadecimal escape would swallow the digits that follow it.
    return f"\\{ord(character):03o}" if character < " " else character


def marker(text: str) -> str:
    """Return the line that makes lupdate pick up a text."""
    literal = "".join(map(escaped, text))
    return f'QT_TRANSLATE_NOOP("Devices", "{literal}")\n'


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("output", type=Path, metavar="OUTPUT.cpp", help="the file to write")
    output: Path = parser.parse_args().output
    try:
        output.write_text("".join(map(marker, collect(DEVICES))), encoding="utf-8", newline="\n")
    except (OSError, ValueError) as error:
        sys.exit(f"{parser.prog}: {error}")


if __name__ == "__main__":
    main()
