#!/usr/bin/env python3
"""Fail if a Qt Linguist file has an entry that is not translated, or whose placeholders differ from the source's."""

import argparse
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

CONTEXT = re.compile(r"Msg|Devices|vb::ui::\w+")
PLACEHOLDER = re.compile(r"%L?[1-9]|%n|\{n(?:[+-]1)?\}")


def problems(path: Path) -> Iterator[str]:
    """Yield a line for each bad entry."""
    tree = ElementTree.parse(path)
    for name in tree.iterfind("context/name"):
        if not CONTEXT.fullmatch(name.text or ""):
            yield f"{path.name}: lupdate has misread a class, and the program never asks for the context {name.text}"
    for message in tree.iter("message"):
        source = message.findtext("source", "")
        translation = message.find("translation")
        if translation is None or translation.get("type") == "unfinished":
            yield f"{path.name}: not translated: {source}"
            continue
        for form in translation.findall("numerusform") or [translation]:
            if not form.text:
                yield f"{path.name}: not translated: {source}"
            elif set(PLACEHOLDER.findall(form.text)) != set(PLACEHOLDER.findall(source)):
                yield f"{path.name}: other placeholders than in: {source}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE.ts")
    found = [line for path in parser.parse_args().files for line in problems(path)]
    if found:
        sys.exit("\n".join([*found, "Run ./dev translations, then translate them with Qt Linguist."]))


if __name__ == "__main__":
    main()
