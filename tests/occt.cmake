# occt_load and occt_leaves, independent readers for our files, where Open CASCADE is installed.
#
# Its CMake package is not used: Debian's names libraries that it does not depend on.

find_path(OCCT_INCLUDE_DIR STEPControl_Reader.hxx PATH_SUFFIXES opencascade)
find_library(OCCT_STEP_LIBRARY NAMES TKDESTEP TKSTEP) # renamed in 7.8
if(NOT OCCT_INCLUDE_DIR OR NOT OCCT_STEP_LIBRARY)
  message(STATUS "Open CASCADE was not found: its tests are off")
  return()
endif()

find_library(OCCT_ASSEMBLY_LIBRARY NAMES TKDESTEP TKXDESTEP)

cmake_path(GET OCCT_STEP_LIBRARY PARENT_PATH occt_library_dir)
foreach(name occt_load occt_leaves)
  stepmap_add_program(${name} tools/${name} SOURCES occt/${name}.cpp
    LINK stepmap_unoptimised "${OCCT_STEP_LIBRARY}" TKXSBase TKBRep TKTopAlgo TKMath TKernel)
  target_include_directories(${name} SYSTEM PRIVATE "${OCCT_INCLUDE_DIR}")
  target_link_directories(${name} PRIVATE "${occt_library_dir}")
  if(NOT MSVC)
    # It is the judge, not the code under test: Open CASCADE's leaks are not ours to report.
    # Its iterators derive from the deprecated std::iterator.
    target_compile_options(${name} PRIVATE -fno-sanitize=all -Wno-deprecated-declarations)
    target_link_options(${name} PRIVATE -fno-sanitize=all)
  endif()
endforeach()
target_link_libraries(occt_leaves PRIVATE "${OCCT_ASSEMBLY_LIBRARY}" TKXCAF TKLCAF)
