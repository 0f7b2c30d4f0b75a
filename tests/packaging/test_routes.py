"""Builds and runs an example by each route of docs/installing.md, and by most a compiled one too.

All of it happens outside the checkout, with doctest, CLI11, nlohmann/json and zlib out of reach.
"""

import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Union

ROOT = Path(__file__).resolve().parents[2]
VERSION = os.environ["STEPMAP_VERSION"]
BOOST_INCLUDE = os.environ["STEPMAP_BOOST_INCLUDE"]

HIDDEN_HEADERS = [
    "doctest/doctest.h",
    "CLI/CLI.hpp",
    "nlohmann/json.hpp",
    "nlohmann/json_fwd.hpp",
    "zlib.h",
]
HIDDEN_PACKAGES = ["doctest", "CLI11", "nlohmann_json", "Iconv", "ZLIB", "Python3"]


class Routes(unittest.TestCase):
    def setUp(self) -> None:
        self.work = Path(tempfile.mkdtemp(prefix="stepmap route ")).resolve()
        self.addCleanup(shutil.rmtree, self.work)
        self.source = self.work / "source"
        not_source = shutil.ignore_patterns(".git", "build", "build-*")
        shutil.copytree(ROOT, self.source, ignore=not_source)
        shutil.copytree(ROOT / "tests/packaging/consumer", self.work / "consumer")
        for example in ("assemblies.cpp", "envelope.cpp", "first_look.cpp"):
            shutil.copy(ROOT / "docs/examples" / example, self.work / "consumer")
        shutil.copytree(ROOT / "docs/examples/samples", self.work / "samples")
        for name in HIDDEN_HEADERS:
            header = self.work / "hidden" / name
            header.parent.mkdir(parents=True, exist_ok=True)
            header.write_text("#error the library must not need this header\n")

    def call(self, *command: Union[str, Path]) -> None:
        environment = {**os.environ, "CPATH": str(self.work / "hidden")}
        subprocess.run(command, cwd=self.work, env=environment, check=True)

    def configure(self, source: str, build: str, *options: str) -> None:
        hidden = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in HIDDEN_PACKAGES]
        self.call("cmake", "-S", source, "-B", build, "--no-warn-unused-cli", *hidden, *options)

    def configure_library(self) -> None:
        options = ["-DSTEPMAP_BUILD_EXAMPLES=OFF", "-DSTEPMAP_BUILD_TESTS=OFF"]
        self.configure("source", "library", *options)

    def build_consumer(self, *options: str) -> None:
        self.configure("consumer", "build", *options)
        self.call("cmake", "--build", "build")

    def run_consumer(self, *options: str) -> None:
        self.build_consumer(*options)
        self.call("build/envelope")
        if "-DCOMPILED=ON" in options:
            self.call("build/first_look")

    def run_consumer_of_package(self, prefix: Path, *options: str) -> None:
        shutil.rmtree(self.source)
        shutil.rmtree(self.work / "library")
        self.run_consumer(f"-DCMAKE_PREFIX_PATH={prefix}", *options)
        cache = (self.work / "build/CMakeCache.txt").read_text()
        self.assertIn(f"stepmap_DIR:PATH={prefix}/", cache)

    def test_include_path(self) -> None:
        flags = ["-std=c++20", "-I", "source/include", "-idirafter", BOOST_INCLUDE]
        self.call(os.environ["CXX"], *flags, "consumer/envelope.cpp", "-o", "envelope")
        self.call("./envelope")

    def test_one_macro_and_one_source(self) -> None:
        """Also mixes the two ways, and misses a schema."""
        compiler = [os.environ["CXX"], "-std=c++20", "-Isource/include", "-idirafter", BOOST_INCLUDE]
        compiled = [*compiler, "-DSTEPMAP_COMPILED"]
        self.call(*compiled, "-c", "source/include/stepmap/src/pdm.cpp")
        self.call(*compiler, "-c", "-Dmain=header_only", "consumer/envelope.cpp")
        self.call(*compiled, "consumer/first_look.cpp", "envelope.o", "pdm.o", "-o", "first_look")
        self.call("./first_look")
        unlinked = [*compiled, "consumer/gauges.cpp", "pdm.o"]
        told = subprocess.run(unlinked, cwd=self.work, capture_output=True, text=True, check=False)
        self.assertRegex(told.stderr, "undefined.*compiled_schema.*quality::module")

    def test_own_schema_without_cmake(self) -> None:
        flags = ["-std=c++20", "-DSTEPMAP_COMPILED_SCHEMAS", "-Isource/include"]
        sources = ["consumer/quality.cpp", "consumer/gauges.cpp"]
        self.call(os.environ["CXX"], *flags, "-idirafter", BOOST_INCLUDE, *sources, "-o", "gauges")
        self.call("./gauges")

    def test_install(self) -> None:
        self.configure_library()
        self.call("cmake", "--install", "library", "--prefix", self.work / "first")
        moved = (self.work / "first").rename(self.work / "moved")
        compiled = ["-DCOMPILED=ON", "-DOWN_SCHEMA=ON", "-DASSEMBLIES=ON"]
        self.run_consumer_of_package(moved, "-DWANTED_VERSION=0.1", *compiled)
        self.call("build/assemblies")
        self.call("build/gauges")

    def test_archive(self) -> None:
        self.configure_library()
        self.call("cpack", "--config", "library/CPackConfig.cmake")
        shutil.unpack_archive(self.work / f"stepmap-{VERSION}.tar.gz", self.work)
        self.run_consumer_of_package(self.work / f"stepmap-{VERSION}", f"-DWANTED_VERSION={VERSION}")
        self.assertTrue((self.work / f"stepmap-{VERSION}/include/stepmap/src/plm.cpp").is_file())

    def test_add_subdirectory(self) -> None:
        self.run_consumer(f"-DSUBDIRECTORY={self.source}", "-DSTEPMAP_INSTALL=ON", "-DCOMPILED=ON")
        self.call("cmake", "--install", "build", "--prefix", self.work / "prefix")
        self.assertTrue((self.work / "prefix/share/stepmap/stepmap-config.cmake").is_file())

    def test_fetch_content(self) -> None:
        git = ["git", "-C", "source", "-c", "user.name=test", "-c", "user.email=test@invalid"]
        self.call(*git, "init", "--quiet", "--initial-branch=main")
        self.call(*git, "add", ".")
        self.call(*git, "commit", "--quiet", "--no-gpg-sign", "--message=Snapshot")
        self.run_consumer(f"-DREPOSITORY={self.source.as_uri()}")
        self.call("cmake", "--install", "build", "--prefix", self.work / "prefix")
        self.assertFalse((self.work / "prefix").exists(), "a parent installs us only if it asks to")

    def test_mingw(self) -> None:
        compiler = f"-DCMAKE_CXX_COMPILER={os.environ['STEPMAP_MINGW']}"
        self.build_consumer(
            "-DCMAKE_SYSTEM_NAME=Windows",
            compiler,
            f"-DSUBDIRECTORY={self.source}",
            f"-DOWN_BOOST={BOOST_INCLUDE}",
        )
        self.assertEqual((self.work / "build/envelope.exe").read_bytes()[:2], b"MZ")
        self.assertEqual(list(self.work.rglob("libstepmap*")), [], "built only when linked")

    def test_vcpkg_version(self) -> None:
        """A port's manifest cannot read version.hpp, so it repeats the number."""
        manifest = json.loads((ROOT / "packaging/vcpkg/stepmap/vcpkg.json").read_text())
        self.assertEqual(manifest["version"], VERSION)


if __name__ == "__main__":
    unittest.main()
