#!/usr/bin/env python3
"""Usage: abi.py check|record HEADER LIBRARY

The released C interface is tests/abi/baseline.txt, one fact a line. `check` fails when the header or the shared
library no longer has one of them, or when the two do not have the same functions. Additions pass, and `record`
adds them to the baseline.
"""

import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BASELINE = ROOT / "tests/abi/baseline.txt"
PROTOTYPE = re.compile(r"^(\w[\w ]*?[ *]+)(textel_\w+)\((.*?)\);", re.M | re.S)


def without_comments(header: Path) -> str:
    return re.sub(r"/\*.*?\*/|//[^\n]*", "", header.read_text(encoding="utf-8"), flags=re.S)


def declarations(source: str) -> list[str]:
    """Parameter names count, so that two parameters of one type cannot change places unnoticed."""
    found = [f"function {match[0]}" for match in PROTOTYPE.finditer(source)]
    found += [f"type {match[0]}" for match in re.finditer(r"^typedef [^;{]*(\{.*?\}[^;]*)?;", source, re.M | re.S)]
    return [" ".join(fact.split()) for fact in found]


def compiled_facts(header: Path, source: str) -> list[str]:
    """The constants and the layouts, as the C compiler sees them."""
    lines = [
        f'printf("constant {name} %lld\\n", (long long)({name}));'
        for name in re.findall(r"^#define (TEXTEL_(?!VERSION_MINOR|VERSION_PATCH)\w+) +\S", source, re.M)
    ]
    for name, body in re.findall(r"^typedef struct (\w+) \{(.*?)\}", source, re.M | re.S):
        lines.append(f'printf("layout {name} size %zu, alignment %zu", sizeof({name}), _Alignof({name}));')
        for field in re.findall(r"(\w+)(?:\[\d+\])?;", body):
            lines.append(f'printf(", {field} at %zu", offsetof({name}, {field}));')
        lines.append('puts("");')
    program = "#include <stdio.h>\nint main(void) {\n" + "\n".join(lines) + "\n}\n"
    with tempfile.TemporaryDirectory() as folder:
        probe = Path(folder) / "probe"
        compiler = shlex.split(os.environ.get("CC", "cc"))
        command = [*compiler, "-std=c11", "-include", str(header), "-xc", "-", "-o", str(probe)]
        subprocess.run(command, input=program, text=True, check=True)
        return subprocess.check_output([probe], text=True).splitlines()


def exported(library: Path) -> set[str]:
    listing = subprocess.check_output(["nm", "--dynamic", "--defined-only", library], text=True)
    return {line.split()[-1] for line in listing.splitlines()}


def is_kept(released: str, facts: list[str]) -> bool:
    """A struct that starts with its own size may gain fields at its end."""

    def start(fact: str) -> str:
        if ", size at 0," in fact:
            return re.sub(r" size \d+,", "", fact) + ","
        return fact.partition("}")[0] if "{ size_t size;" in fact else fact.replace("const struct ", "const ") + "\n"

    return any(start(fact).startswith(start(released)) for fact in facts)


def check(header: Path, library: Path) -> list[str]:
    """Returns today's facts, or exits with what is broken."""
    source = without_comments(header)
    facts = declarations(source) + compiled_facts(header, source)
    released = BASELINE.read_text(encoding="utf-8").splitlines()
    if sys.maxsize < 2**32:  # the layouts are those of the 64-bit platforms that are shipped
        released = [fact for fact in released if not fact.startswith(("layout", "constant TEXTEL_NOT_FOUND"))]
    declared, symbols = {name for _, name, _ in PROTOTYPE.findall(source)}, exported(library)
    faults = [f"removed or changed: {fact}" for fact in released if not is_kept(fact, facts)]
    faults += [f"declared but not exported: {name}" for name in sorted(declared - symbols)]
    faults += [f"exported but not declared: {name}" for name in sorted(symbols - declared)]
    if faults:
        sys.exit("The C interface is broken:\n  " + "\n  ".join(faults))
    if added := set(facts) - set(released):
        print(f"{len(added)} additions to the C interface: `make abi-baseline` records them")
    return facts


if __name__ == "__main__":
    if len(sys.argv) != 4 or sys.argv[1] not in ("check", "record"):
        sys.exit(__doc__)
    current = check(Path(sys.argv[2]), Path(sys.argv[3]))
    if sys.argv[1] == "record":
        BASELINE.write_text("\n".join(sorted(current)) + "\n", encoding="utf-8")
