# stepmap::pdm, stepmap::plm and stepmap_add_schema: static libraries that a user's project builds,
# with its own flags, if it links them. Every route includes this file once stepmap::stepmap exists.

if(NOT CMAKE_CXX_COMPILER_LOADED)
  return()
endif()

# A library of one generated source.
function(_stepmap_add_library target text)
  set(source "${CMAKE_CURRENT_BINARY_DIR}/stepmap-sources/${target}.cpp")
  file(CONFIGURE OUTPUT "${source}" CONTENT "@text@" @ONLY)
  add_library(${target} STATIC EXCLUDE_FROM_ALL "${source}")
  target_link_libraries(${target} PUBLIC stepmap::stepmap)
  # The source must see its own macros before any header of stepmap.
  set_target_properties(${target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON DISABLE_PRECOMPILE_HEADERS ON)
endfunction()

function(_stepmap_add_tables target header schema)
  _stepmap_add_library(${target} "#define STEPMAP_DETAIL_SCHEMA_SOURCE
#include <stepmap/mapping.hpp>

#include ${header}

template struct stepmap::detail::schema_tables<${schema}>;
template struct stepmap::compiled_schema<${schema}>;
")
  target_link_libraries(${target} PUBLIC stepmap::engine)
endfunction()

# An imported name, unlike an alias, may stand in the link interface of a target that is exported.
function(_stepmap_publish name target)
  add_library(${name} INTERFACE IMPORTED GLOBAL)
  target_link_libraries(${name} INTERFACE ${target})
endfunction()

# stepmap_add_schema(<target> HEADER <file> SCHEMA <type>)
#
# Adds a library that holds the schema <type>, which <file> declares. What links it compiles no
# schema for itself. Give <target> whatever else <file> needs, as to any library.
function(stepmap_add_schema target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "HEADER" "SCHEMA")
  list(JOIN arg_SCHEMA " " arg_SCHEMA) # A type may have blanks.
  if(NOT arg_HEADER OR NOT arg_SCHEMA OR arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "usage: stepmap_add_schema(<target> HEADER <file> SCHEMA <type>)")
  endif()
  get_filename_component(header "${arg_HEADER}" ABSOLUTE)
  get_source_file_property(is_generated "${header}" GENERATED)
  if(EXISTS "${header}" OR is_generated)
    _stepmap_add_tables(${target} "\"${header}\"" "${arg_SCHEMA}")
    target_sources(${target} PRIVATE "${header}")
    get_filename_component(folder "${header}" DIRECTORY)
    target_include_directories(${target} INTERFACE "$<BUILD_INTERFACE:${folder}>")
  else() # It is on the include path, as the library's own headers are.
    _stepmap_add_tables(${target} "<${arg_HEADER}>" "${arg_SCHEMA}")
  endif()
  target_compile_definitions(${target} PUBLIC STEPMAP_COMPILED_SCHEMAS)
endfunction()

if(NOT TARGET stepmap::engine)
  _stepmap_add_library(stepmap_compiled_engine "#include <stepmap/src/engine.hpp>\n")
  target_compile_definitions(stepmap_compiled_engine PUBLIC STEPMAP_COMPILED)
  _stepmap_publish(stepmap::engine stepmap_compiled_engine)

  _stepmap_add_tables(stepmap_compiled_pdm <stepmap/protocols/pdm.hpp> stepmap::protocols::pdm)
  _stepmap_publish(stepmap::pdm stepmap_compiled_pdm)

  # plm.hpp includes pdm.hpp, so whoever has the one may use the other.
  _stepmap_add_tables(stepmap_compiled_plm <stepmap/protocols/plm.hpp> stepmap::protocols::plm)
  target_link_libraries(stepmap_compiled_plm INTERFACE stepmap_compiled_pdm)
  _stepmap_publish(stepmap::plm stepmap_compiled_plm)
endif()
