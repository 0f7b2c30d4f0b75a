# What the examples and the tests share. None of it reaches a user of stepmap::stepmap.

option(STEPMAP_WARNINGS_AS_ERRORS "Fail on a warning in the examples or the tests" OFF)

set(CMAKE_CXX_EXTENSIONS OFF)

macro(stepmap_require package)
  find_package(${package} ${ARGN})
  if(NOT ${package}_FOUND)
    message(FATAL_ERROR
      "The examples or the tests need ${package}. Install it, or take the library alone with "
      "-DSTEPMAP_BUILD_EXAMPLES=OFF -DSTEPMAP_BUILD_TESTS=OFF.")
  endif()
endmacro()

stepmap_require(nlohmann_json 3.9 CONFIG QUIET)
stepmap_require(Iconv)
stepmap_require(ZLIB 1.2.9)
stepmap_require(doctest CONFIG QUIET)
stepmap_require(Threads)

if(MSVC)
  set(stepmap_warnings /W4 $<$<BOOL:${STEPMAP_WARNINGS_AS_ERRORS}>:/WX>)
else()
  set(stepmap_warnings -Wall -Wextra -Wpedantic -Wshadow -Wconversion
    $<$<BOOL:${STEPMAP_WARNINGS_AS_ERRORS}>:-Werror>)
endif()

# The library with all that its opt-in headers need.
add_library(stepmap_program INTERFACE)
target_link_libraries(stepmap_program INTERFACE
  stepmap::stepmap nlohmann_json::nlohmann_json Iconv::Iconv ZLIB::ZLIB doctest::doctest
  Threads::Threads)
target_compile_options(stepmap_program INTERFACE ${stepmap_warnings} $<$<BOOL:${MSVC}>:/utf-8>)

foreach(library stepmap_compiled_engine stepmap_compiled_pdm stepmap_compiled_plm)
  target_compile_options(${library} PRIVATE ${stepmap_warnings})
  set_target_properties(${library} PROPERTIES CXX_EXTENSIONS OFF)
endforeach()

# For code that takes longer to optimise than to run. RelWithDebInfo still optimises it.
add_library(stepmap_unoptimised INTERFACE)
if(NOT MSVC)
  target_compile_options(stepmap_unoptimised INTERFACE "$<$<CONFIG:Release>:-O0;-UNDEBUG>")
endif()

# stepmap_add_program(<target> <path in the build tree> SOURCES <file>... [LINK <target>...]
#                     [EXCLUDE_FROM_ALL])
function(stepmap_add_program target path)
  cmake_parse_arguments(PARSE_ARGV 2 arg EXCLUDE_FROM_ALL "" "SOURCES;LINK")
  cmake_path(GET path PARENT_PATH folder)
  cmake_path(GET path FILENAME name)
  add_executable(${target} ${arg_SOURCES})
  target_link_libraries(${target} PRIVATE stepmap_program ${arg_LINK})
  # The generator expression keeps multi-configuration generators from adding a folder.
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME ${name}
    RUNTIME_OUTPUT_DIRECTORY "$<1:${PROJECT_BINARY_DIR}/${folder}>"
    EXCLUDE_FROM_ALL ${arg_EXCLUDE_FROM_ALL})
endfunction()
