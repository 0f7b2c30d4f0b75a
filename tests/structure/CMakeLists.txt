# Checks on the source text itself.

set(here "${CMAKE_CURRENT_SOURCE_DIR}")
set(compile "${CMAKE_CXX_COMPILER}" ${native_flags})

add_test(NAME structure.layers COMMAND ${python} "${here}/test_layers.py")

add_test(NAME structure.compiled_unit
  COMMAND ${python} "${here}/check_compiled_unit.py" ${compile} COMMAND_EXPAND_LISTS)

if(STEPMAP_CI_TESTS)
  add_test(NAME structure.headers
    COMMAND ${python} "${here}/check_headers.py" ${compile} ${stepmap_warnings} COMMAND_EXPAND_LISTS)
  cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
  set_tests_properties(structure.headers PROPERTIES PROCESSORS ${cores})
endif()

# Case 0 of each file must compile; every other case must fail with the message that it expects.
file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/tests/compile_fail/*.cpp")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  file(READ "${source}" text)
  string(REGEX MATCHALL "CASE (== )?[0-9]+" cases "CASE 0 ${text}")
  list(TRANSFORM cases REPLACE "[^0-9]" "")
  list(REMOVE_DUPLICATES cases)
  foreach(case IN LISTS cases)
    add_test(NAME compile_fail.${name}.${case}
      COMMAND ${python} "${here}/check_compile_failure.py" "${source}" ${case} ${compile}
        -DSTEPMAP_COMPILED
      COMMAND_EXPAND_LISTS)
  endforeach()
endforeach()

find_program(STEPMAP_CLANG_TIDY NAMES clang-tidy-19 clang-tidy)
if(STEPMAP_CLANG_TIDY)
  add_custom_target(tidy
    COMMAND ${python} "${here}/tidy.py" "${STEPMAP_CLANG_TIDY}" "${native_flags}" -DCASE=0
      "$<$<BOOL:${OCCT_INCLUDE_DIR}>:-isystem${OCCT_INCLUDE_DIR}>"
    COMMAND_EXPAND_LISTS USES_TERMINAL VERBATIM)
endif()
