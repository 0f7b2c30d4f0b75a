# Each NAME.cpp here is one program, and so is each folder of sources.

stepmap_require(CLI11 CONFIG QUIET)

file(GLOB cli_sources CONFIGURE_DEPENDS stepmap/*.cpp)
if(cli_sources)
  stepmap_add_program(stepmap_cli stepmap SOURCES ${cli_sources} LINK stepmap::plm CLI11::CLI11)
  if(STEPMAP_INSTALL)
    install(TARGETS stepmap_cli COMPONENT program EXCLUDE_FROM_ALL)
  endif()
endif()

file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp */*.cpp)
list(FILTER sources EXCLUDE REGEX "^stepmap/")
list(TRANSFORM sources REPLACE "[./].*" "" OUTPUT_VARIABLE examples)
list(REMOVE_DUPLICATES examples)
foreach(name IN LISTS examples)
  set(own_sources ${sources})
  list(FILTER own_sources INCLUDE REGEX "^${name}[./]")
  stepmap_add_program(example_${name} examples/${name}
    SOURCES ${own_sources} LINK stepmap_unoptimised $<$<NOT:$<STREQUAL:${name},envelope>>:stepmap::plm>)
endforeach()
set(stepmap_examples ${examples} PARENT_SCOPE)
