import re
from pathlib import Path

from conan import ConanFile
from conan.tools.build import check_min_cppstd
from conan.tools.files import copy
from conan.tools.layout import basic_layout
from conan.tools.microsoft import is_msvc

required_conan_version = ">=2.0"

COMPILED = "stepmap-compiled.cmake"


class StepmapConan(ConanFile):
    name = "stepmap"
    description = "Maps ISO 10303 (STEP) application modules between ARM and MIM"
    license = "BSL-1.0"
    topics = ("step", "iso-10303", "pdm", "header-only")
    package_type = "header-library"
    settings = "os", "arch", "compiler", "build_type"
    no_copy_source = True

    @property
    def _checkout(self) -> Path:
        return Path(self.recipe_folder).parents[1]

    def set_version(self) -> None:
        header = (self._checkout / "include/stepmap/version.hpp").read_text("utf-8")
        self.version = ".".join(re.findall(r"#define STEPMAP_VERSION_[A-Z]+ (\d+)", header))

    def export_sources(self) -> None:
        copy(self, "LICENSE", self._checkout, self.export_sources_folder, excludes="*/*")
        copy(self, "*.?pp", self._checkout / "include", Path(self.export_sources_folder, "include"))
        copy(self, COMPILED, self._checkout / "packaging/cmake", self.export_sources_folder)

    def layout(self) -> None:
        basic_layout(self)

    def requirements(self) -> None:
        # Boost's header_only option is left to the consumer, who may need its compiled libraries.
        self.requires("boost/[>=1.74.0 <2]", transitive_headers=True)

    def package_id(self) -> None:
        self.info.clear()

    def validate(self) -> None:
        check_min_cppstd(self, 20)

    def package(self) -> None:
        copy(self, "LICENSE", self.source_folder, Path(self.package_folder, "licenses"))
        copy(self, "include/*", self.source_folder, self.package_folder)
        copy(self, COMPILED, self.source_folder, Path(self.package_folder, "cmake"))

    def package_info(self) -> None:
        self.cpp_info.bindirs = []
        self.cpp_info.libdirs = []
        self.cpp_info.requires = ["boost::headers"]
        self.cpp_info.set_property("cmake_file_name", "stepmap")
        self.cpp_info.set_property("cmake_target_name", "stepmap::stepmap")
        self.cpp_info.set_property("cmake_config_version_compat", "AnyNewerVersion")
        self.cpp_info.set_property("cmake_build_modules", [f"cmake/{COMPILED}"])
        # Conan writes its own CMake package, without the options that CMakeLists.txt exports.
        if is_msvc(self):
            self.cpp_info.cxxflags = ["/Zc:__cplusplus", "/constexpr:steps33554432", "/bigobj"]
        elif self.settings.os == "Windows" and self.settings.compiler == "gcc":
            self.cpp_info.cxxflags = ["-Wa,-mbig-obj"]
