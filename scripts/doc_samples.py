#!/usr/bin/env python3
"""Usage: doc_samples.py LANGUAGE FOLDER

Writes each code block of that language in the READMEs and docs/ to FOLDER/<page>_<line>.<language>, for the
tests to compile and run. A `text` block directly below one is what it must print, and goes to <page>_<line>.out.
So do its comments that start with an arrow.
"""

import re
import shutil
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def extract(language: str, folder: Path) -> int:
    """Returns the number of samples written."""
    block = re.compile(rf"^```{re.escape(language)}\n(.*?)^```\n(?:\n```text\n(.*?)^```$)?", re.M | re.S)
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    written = 0
    pages = {page.stem: page for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}
    pages["nuget"] = ROOT / "bindings/dotnet/Textel/README.md"
    for title, page in pages.items():
        source = page.read_text(encoding="utf-8")
        for sample in block.finditer(source):
            line = source.count("\n", 0, sample.start()) + 1
            name = f"{title.lower().replace('-', '_')}_{line}"
            (folder / f"{name}.{language}").write_text(sample[1], encoding="utf-8")
            printed = sample[2] or "".join(re.findall(r"// → (.*\n)", sample[1]))
            if printed:
                (folder / f"{name}.out").write_text(printed, encoding="utf-8")
            written += 1
    return written


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    if extract(sys.argv[1], Path(sys.argv[2])) == 0:
        sys.exit(f"the docs have no {sys.argv[1]} sample")
