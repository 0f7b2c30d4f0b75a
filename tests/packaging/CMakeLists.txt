# The ways to get the library, and the platforms beside this one. Each test builds what it runs.

find_program(STEPMAP_MINGW NAMES x86_64-w64-mingw32-g++-posix x86_64-w64-mingw32-g++ REQUIRED)
find_program(STEPMAP_AARCH64 aarch64-linux-gnu-g++ REQUIRED)
find_program(STEPMAP_QEMU qemu-aarch64 REQUIRED)
find_program(STEPMAP_WINE NAMES wine64 wine HINTS /usr/lib/wine REQUIRED)
find_program(STEPMAP_WINESERVER NAMES wineserver64 wineserver HINTS /usr/lib/wine REQUIRED)
find_path(STEPMAP_QT_DIR QtCore/QObject PATH_SUFFIXES qt6 qt5 REQUIRED)

# A cross compiler must see these, but not the C library that lies beside them.
set(cross_include "${CMAKE_CURRENT_BINARY_DIR}/include")
file(MAKE_DIRECTORY "${cross_include}")
foreach(header boost/version.hpp doctest/doctest.h nlohmann/json.hpp CLI/CLI.hpp)
  cmake_path(GET header PARENT_PATH library)
  find_path(STEPMAP_${library}_DIR ${header} HINTS ${Boost_INCLUDE_DIRS} REQUIRED)
  file(CREATE_LINK "${STEPMAP_${library}_DIR}/${library}" "${cross_include}/${library}" SYMBOLIC)
endforeach()

set(environment
  "CXX=${CMAKE_CXX_COMPILER}" "STEPMAP_VERSION=${PROJECT_VERSION}"
  "STEPMAP_MINGW=${STEPMAP_MINGW}" "STEPMAP_BOOST_INCLUDE=${cross_include}")
foreach(route include_path one_macro_and_one_source own_schema_without_cmake install add_subdirectory fetch_content archive mingw vcpkg_version)
  add_test(NAME package.${route}
    COMMAND ${python} "${CMAKE_CURRENT_SOURCE_DIR}/test_routes.py" Routes.test_${route})
  set_tests_properties(package.${route} PROPERTIES ENVIRONMENT "${environment}")
endforeach()

# stepmap_add_platform_test(<name> BUILD <compiler> <argument>... RUN <launcher>... [SUFFIX <text>])
function(stepmap_add_platform_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" SUFFIX "BUILD;RUN")
  set(program "${CMAKE_CURRENT_BINARY_DIR}/${name}${arg_SUFFIX}")
  add_test(NAME platform.${name}.build
    COMMAND ${arg_BUILD} ${stepmap_warnings} -o "${program}" COMMAND_EXPAND_LISTS)
  add_test(NAME platform.${name} COMMAND ${arg_RUN} "${program}")
  set_tests_properties(platform.${name}.build PROPERTIES FIXTURES_SETUP ${name})
  set_tests_properties(platform.${name} PROPERTIES FIXTURES_REQUIRED ${name})
endfunction()

set(tests "${PROJECT_SOURCE_DIR}/tests")

stepmap_add_platform_test(aarch64
  BUILD "${STEPMAP_AARCH64}" ${own_flags} -isystem "${cross_include}" -static
    "${tests}/p21/scanner_agreement.cpp" "${tests}/main.cpp"
  RUN "${STEPMAP_QEMU}")

set(mingw "${STEPMAP_MINGW}" ${own_flags} -isystem "${cross_include}")
file(GLOB program_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/examples/stepmap/*.cpp")
# Optimised, since MinGW's linker takes minutes over the 75,000 sections of plm.cpp at -O0.
stepmap_add_platform_test(wine SUFFIX .exe
  BUILD ${mingw} -O1 -Wa,-mbig-obj -static -DSTEPMAP_COMPILED ${program_sources}
    "${PROJECT_SOURCE_DIR}/include/stepmap/src/plm.cpp" -lz
  RUN ${python} "${CMAKE_CURRENT_SOURCE_DIR}/test_windows.py" "${STEPMAP_WINE}" "${STEPMAP_WINESERVER}")
set_tests_properties(platform.wine.build PROPERTIES COST 100) # The longest starts first.

set(check_macros ${python} "${tests}/structure/check_macros.py")
add_test(NAME platform.after_windows_h COMMAND ${check_macros} windows ${mingw})
add_test(NAME platform.after_qt
  COMMAND ${check_macros} qt "${CMAKE_CXX_COMPILER}" ${native_flags} -fPIC -isystem "${STEPMAP_QT_DIR}"
  COMMAND_EXPAND_LISTS)

file(GLOB thread_sources CONFIGURE_DEPENDS "${tests}/threads/*.cpp")
stepmap_add_platform_test(threads
  BUILD "${CMAKE_CXX_COMPILER}" ${native_flags} -fsanitize=thread -pthread ${thread_sources}
  RUN "${CMAKE_COMMAND}" -E env TSAN_OPTIONS=halt_on_error=1)

add_test(NAME platform.benchmarks_compile
  COMMAND "${CMAKE_CXX_COMPILER}" ${native_flags} ${stepmap_warnings} -fsyntax-only ${bench_sources}
  COMMAND_EXPAND_LISTS)
