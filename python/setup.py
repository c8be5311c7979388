"""Puts the solver's jars into the package. Building needs the whole checkout, a JDK and Maven."""

import re
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent.parent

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
        options = "--batch-mode --quiet -Dquick -Dmaven.test.skip --projects mmvc-cli --also-make"
        subprocess.run([maven, *options.split(), "package"], cwd=ROOT, check=True)
        for folder in ("lib", "licenses"):
            target = Path(self.build_lib) / "mmvc" / folder
            shutil.rmtree(target, ignore_errors=True)
            for source in unpacked.glob(f"*/{folder}"):
                shutil.copytree(source, target, ignore=LEFT_OUT)


setup(version=version(), cmdclass={"build_py": BuildWithJars})
