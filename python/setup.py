"""Puts the solver's jars into the package, and its Java sources into the source distribution.

Building the jars needs a JDK and Maven.
"""

import re
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
ROOT = HERE / "java" if (HERE / "java").is_dir() else HERE.parent

# CP-SAT's native library would tie the wheel to one platform.
LEFT_OUT = shutil.ignore_patterns("ortools*", "mmvc-cpsat*", "protobuf*", "jna*")


def version() -> str:
    if not (ROOT / "pom.xml").is_file():
        raise SystemExit("build mmvc from its whole checkout, as with: pip wheel ./python")
    return str(re.findall("<revision>(.*)</revision>", (ROOT / "pom.xml").read_text("utf-8"))[0])


class BuildWithJars(build_py):
    def run(self) -> None:
        super().run()
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit("building mmvc needs Maven (mvn) and JDK 17 or later")
        unpacked = ROOT / "mmvc-cli" / "target" / "quick" / "unpacked"
        shutil.rmtree(unpacked, ignore_errors=True)
        options = "--batch-mode --quiet -Dquick -Dmaven.test.skip -Pnotices --projects mmvc-cli"
        subprocess.run([maven, *options.split(), "--also-make", "package"], cwd=ROOT, check=True)
        for folder in ("lib", "licenses"):
            target = Path(self.build_lib) / "mmvc" / folder
            shutil.rmtree(target, ignore_errors=True)
            [source] = unpacked.glob(f"*/{folder}")
            shutil.copytree(source, target, ignore=LEFT_OUT)


class SourcesWithJava(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        target = Path(base_dir) / "java"
        built = shutil.ignore_patterns("target", "test")
        for folder in (*ROOT.glob("mmvc-*"), ROOT / ".mvn", ROOT / "docs", ROOT / "examples"):
            shutil.copytree(folder, target / folder.name, ignore=built)
        for file in ("pom.xml", "README.md", "CHANGELOG.md"):
            shutil.copy(ROOT / file, target)


setup(version=version(), cmdclass={"build_py": BuildWithJars, "sdist": SourcesWithJava})
