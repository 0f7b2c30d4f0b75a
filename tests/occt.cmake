# occt_load, an independent reader for our files, where Open CASCADE is installed.
#
# Its CMake package is not used: Debian's names libraries that it does not depend on.

find_path(OCCT_INCLUDE_DIR STEPControl_Reader.hxx PATH_SUFFIXES opencascade)
find_library(OCCT_STEP_LIBRARY NAMES TKDESTEP TKSTEP) # renamed in 7.8
if(NOT OCCT_INCLUDE_DIR OR NOT OCCT_STEP_LIBRARY)
  message(STATUS "Open CASCADE was not found: its tests are off")
  return()
endif()

file(GLOB occt_sources CONFIGURE_DEPENDS occt/*.cpp)
if(occt_sources)
  cmake_path(GET OCCT_STEP_LIBRARY PARENT_PATH occt_library_dir)
  stepmap_add_program(occt_load tools/occt_load SOURCES ${occt_sources}
    LINK "${OCCT_STEP_LIBRARY}" TKXSBase TKBRep TKTopAlgo TKMath TKernel)
  target_include_directories(occt_load SYSTEM PRIVATE "${OCCT_INCLUDE_DIR}")
  target_link_directories(occt_load PRIVATE "${occt_library_dir}")
  if(NOT MSVC)
    # It is the judge, not the code under test: Open CASCADE's leaks are not ours to report.
    target_compile_options(occt_load PRIVATE -fno-sanitize=all)
    target_link_options(occt_load PRIVATE -fno-sanitize=all)
  endif()
endif()
