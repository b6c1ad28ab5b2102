"""Puts the jars into the wheel: in a checkout Maven builds them, and the unpacked package has them in lib/."""

import re
import shutil
import subprocess
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

HOME = Path(__file__).resolve().parents[1]
CHECKOUT = (HOME / "pom.xml").is_file()


def version() -> str:
    if CHECKOUT:
        written = ElementTree.parse(HOME / "pom.xml").findtext("{*}version", "")
    else:
        api = next(HOME.glob("lib/timearrow-api-*.jar"), None)
        if api is None:
            raise SystemExit("python/ builds only within a checkout of timearrow or its package, with pip 21.3 or newer")
        written = api.stem.removeprefix("timearrow-api-")
    return written.replace("-SNAPSHOT", ".dev0")


def built_jars() -> Path:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("building timearrow from a checkout needs JDK 17 and Maven 3.8, but mvn is not on the PATH")
    # Maven leaves the copy of a deleted resource in place.
    for stale in HOME.glob("*/target/quick/classes/META-INF"):
        shutil.rmtree(stale)
    options = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "distribution", "-am"]
    if subprocess.run([maven, *options, "package"], cwd=HOME, stdin=subprocess.DEVNULL).returncode != 0:
        raise SystemExit("the build of timearrow failed; it needs JDK 17 or newer and, the first time, a network")
    return HOME / "distribution/target/quick/lib"


class BuildWithJars(build_py):
    def run(self) -> None:
        jars = built_jars() if CHECKOUT else HOME / "lib"
        # An editable install finds the jars where they were built.
        if getattr(self, "editable_mode", False):
            return
        package = Path(self.build_lib, "timearrow")
        # A jar left from an older version would clash with its successor on the module path.
        shutil.rmtree(package, ignore_errors=True)
        super().run()
        shutil.copytree(jars, package / "lib")
        shutil.copy((HOME / "distribution/src" if CHECKOUT else HOME) / "THIRD-PARTY.md", package)
        for jar in jars.glob("*.jar"):
            with zipfile.ZipFile(jar) as archive:
                texts = [name for name in archive.namelist() if re.search(r"LICENSE|NOTICE", name)]
                archive.extractall(package / "licenses" / re.sub(r"-\d.*", "-jar", jar.stem), texts)


setup(version=version(), cmdclass={"build_py": BuildWithJars})
