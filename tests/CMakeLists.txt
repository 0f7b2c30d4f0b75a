# A test is added by adding a file: its folder says what kind it is. Each test's name begins with
# its kind, for `ctest -R`.

option(STEPMAP_CI_TESTS "Add the tests that need cross compilers, an emulator or git" OFF)

stepmap_require(Python3 3.9 COMPONENTS Interpreter)
set(python "${Python3_EXECUTABLE}" -B)

add_library(stepmap_test_paths INTERFACE)
target_include_directories(stepmap_test_paths INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(stepmap_test_paths INTERFACE
  "STEPMAP_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"")

set(test_libraries stepmap_test_paths stepmap_unoptimised stepmap::plm)

# Unit tests: one doctest executable, and one test for each folder that is of no other kind.

file(GLOB unit_sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */*.cpp)
list(FILTER unit_sources EXCLUDE REGEX
  "^(bench|cli|compatibility|compile_fail|conformance|docs|fuzz|occt|support|threads|tools)/")
stepmap_add_program(stepmap_tests tests/stepmap_tests
  SOURCES main.cpp ${unit_sources} LINK ${test_libraries})
target_precompile_headers(stepmap_tests PRIVATE
  <stepmap/protocols/plm.hpp> <stepmap/testing/doctest.hpp>)
set_source_files_properties(main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

list(TRANSFORM unit_sources REPLACE "/.*" "" OUTPUT_VARIABLE unit_folders)
list(REMOVE_DUPLICATES unit_folders)
foreach(folder IN LISTS unit_folders)
  # Excluding the others, rather than naming this one, keeps a case in a shared header running.
  set(others ${unit_folders})
  list(REMOVE_ITEM others ${folder})
  list(TRANSFORM others REPLACE ".+" "*tests?\\0?*")
  list(JOIN others "," others)
  add_test(NAME unit.${folder} COMMAND stepmap_tests "--source-file-exclude=${others}")
  set_tests_properties(unit.${folder} PROPERTIES FAIL_REGULAR_EXPRESSION "test cases: +0 ")
endforeach()

# Whole programs, which pass by exiting with 0.

function(stepmap_add_program_test name target)
  add_test(NAME ${name} COMMAND "${CMAKE_COMMAND}"
    "-DPROGRAM=$<TARGET_FILE:${target}>" "-DARGUMENTS=${ARGN}"
    "-DSCRATCH=${CMAKE_CURRENT_BINARY_DIR}/scratch/${name}"
    "-DSAMPLES=${PROJECT_SOURCE_DIR}/docs/examples/samples"
    -P "${CMAKE_CURRENT_SOURCE_DIR}/run_in_scratch.cmake")
endfunction()

foreach(name IN LISTS stepmap_examples)
  stepmap_add_program_test(example.${name} example_${name})
endforeach()

# The released programs. Header-only they take long to compile, so only .ci/run does that.
file(GLOB sources CONFIGURE_DEPENDS compatibility/*.cpp)
add_custom_target(compatibility_programs)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  set(target compatibility_${name})
  if(STEPMAP_CI_TESTS)
    set(library stepmap)
  elseif(name MATCHES "^v0_1")
    set(library pdm)
  else()
    set(library plm)
  endif()
  stepmap_add_program(${target} tests/${target}
    SOURCES "${source}" LINK stepmap_test_paths stepmap_unoptimised stepmap::${library})
  add_dependencies(compatibility_programs ${target})
  stepmap_add_program_test(compatibility.${name} ${target}
    "${CMAKE_CURRENT_SOURCE_DIR}/compatibility/files")
endforeach()

# Python scripts, and the helpers that they call. A script exits with 77 to be skipped.

file(GLOB sources CONFIGURE_DEPENDS tools/*.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  stepmap_add_program(tool_${name} tools/tool_${name} SOURCES "${source}" LINK ${test_libraries})
endforeach()

include(occt.cmake)

if(TARGET stepmap_cli)
  cmake_path(GET PROJECT_SOURCE_DIR PARENT_PATH beside_checkout)
  set(script_environment
    "STEPMAP=$<TARGET_FILE:stepmap_cli>"
    "STEPMAP_TOOLS=${PROJECT_BINARY_DIR}/tools"
    "STEPMAP_SHARED=${beside_checkout}/shared"
    "STEPMAP_SOURCE_DIR=${PROJECT_SOURCE_DIR}")
  file(GLOB scripts CONFIGURE_DEPENDS
    cli/test_*.py conformance/test_*.py docs/test_*.py occt/test_*.py)
  foreach(script IN LISTS scripts)
    string(REGEX REPLACE ".*/([^/]+)/test_([^/]+)[.]py$" "\\1.\\2" name "${script}")
    add_test(NAME ${name} COMMAND ${python} "${script}")
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 ENVIRONMENT "${script_environment}")
    if(name MATCHES "^occt[.]" AND NOT TARGET occt_load)
      set_tests_properties(${name} PROPERTIES DISABLED ON)
    endif()
  endforeach()
endif()

# Built on request: the targets `benchmarks` and `fuzzers`.

add_custom_target(benchmarks)
file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
foreach(source IN LISTS bench_sources)
  cmake_path(GET source STEM name)
  stepmap_add_program(bench_${name} bench_${name}
    SOURCES "${source}" LINK stepmap_test_paths stepmap::plm EXCLUDE_FROM_ALL)
  add_dependencies(benchmarks bench_${name})
endforeach()
if(TARGET occt_load)
  add_dependencies(benchmarks occt_load)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  add_custom_target(fuzzers)
  file(GLOB sources CONFIGURE_DEPENDS fuzz/fuzz_*.cpp)
  foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    stepmap_add_program(${name} fuzz/${name}
      SOURCES "${source}" LINK ${test_libraries} EXCLUDE_FROM_ALL)
    target_compile_options(${name} PRIVATE -fsanitize=fuzzer)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers ${name})
  endforeach()
endif()

# Tests that call a compiler themselves, with GCC's spelling of the options.

if(NOT MSVC)
  set(own_flags -std=c++20 "-I${PROJECT_SOURCE_DIR}/include" "-I${CMAKE_CURRENT_SOURCE_DIR}"
    "-DSTEPMAP_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"")
  set(include_path "$<TARGET_PROPERTY:stepmap_tests,INCLUDE_DIRECTORIES>")
  set(native_flags ${own_flags} "-I$<JOIN:${include_path},$<SEMICOLON>-I>")

  add_subdirectory(structure)
  if(STEPMAP_CI_TESTS)
    add_subdirectory(packaging)
  endif()
endif()
