"""Run clang-tidy on every source, a folder at a time, skipping folders that passed unchanged.

Nearly all of clang-tidy's time goes into library headers, so reading a folder as one unit is several
times faster than reading its files one by one.

Usage: tidy.py BUILD_FOLDER [SOURCE_FOLDER...]
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "epifront" / "tidy"
INCLUDE = re.compile(r'^#include "([^"]+)"', re.MULTILINE)
STANDS_ALONE = ("_simd.cpp", "_bench.cpp", "_main.cpp")


@dataclass
class Unit:
    name: str
    flags: list[str]
    sources: list[Path] = field(default_factory=list)


def read_units(build: Path) -> list[Unit]:
    units: dict[str, Unit] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"]).resolve()
        if source.is_relative_to(build):
            continue
        words = shlex.split(entry["command"])
        owner = source if source.name.endswith(STANDS_ALONE) else source.parent
        name = str(owner.relative_to(ROOT))
        unit = units.setdefault(name, Unit(name, words[1:words.index("-o")]))
        if source not in unit.sources:  # several programs can share one
            unit.sources.append(source)
    return list(units.values())


def fingerprint(unit: Unit, setup: str) -> str:
    """Change whenever the linter, the flags, or a file of the project that the unit reads does."""
    texts: dict[Path, str] = {}
    pending = list(unit.sources)
    while pending:
        path = pending.pop()
        if path not in texts and path.is_file():
            texts[path] = path.read_text(encoding="utf-8")
            for name in INCLUDE.findall(texts[path]):
                pending += [ROOT / name, path.parent / name]
    whole = repr((setup, unit.flags, sorted(texts.items()))).replace(str(ROOT), "")
    return hashlib.sha256(whole.encode()).hexdigest()


def check(unit: Unit, build: Path, setup: str) -> bool:
    passed = CACHE / fingerprint(unit, setup)
    if passed.exists():
        return True
    main = unit.sources[0]
    if len(unit.sources) > 1:
        main = build / (unit.name.replace("/", "-") + ".cpp")
        main.write_text("".join(f'#include "{source}"\n' for source in sorted(unit.sources)))
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(main), "--"]
    result = subprocess.run(command + unit.flags + ["-Wno-unknown-warning-option"],
                            capture_output=True, text=True)
    if result.returncode != 0:
        print(f"clang-tidy: {unit.name} FAILED\n{result.stdout}{result.stderr}", flush=True)
        return False
    print(f"clang-tidy: {unit.name} passed", flush=True)
    passed.touch()
    return True


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    wanted = tuple(folder.rstrip("/") for folder in sys.argv[2:]) or ("",)
    units = [unit for unit in read_units(build) if unit.name.startswith(wanted)]
    units.sort(key=lambda unit: -len(unit.sources))
    CACHE.mkdir(parents=True, exist_ok=True)
    version = subprocess.check_output(["clang-tidy", "--version"], text=True)
    setup = version + (ROOT / ".clang-tidy").read_text()
    jobs = int(os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", os.cpu_count() or 1))
    with ThreadPoolExecutor(jobs) as pool:
        results = list(pool.map(lambda unit: check(unit, build, setup), units))
    print(f"clang-tidy: {sum(results)} of {len(results)} units passed")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
