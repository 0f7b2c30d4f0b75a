cmake_minimum_required(VERSION 3.21...3.25)

file(READ include/stepmap/version.hpp version_header)
string(REGEX MATCH "MAJOR ([0-9]+).*MINOR ([0-9]+).*PATCH ([0-9]+)" unused "${version_header}")
project(stepmap
  VERSION ${CMAKE_MATCH_1}.${CMAKE_MATCH_2}.${CMAKE_MATCH_3}
  DESCRIPTION "Maps ISO 10303 (STEP) application modules between ARM and MIM"
  LANGUAGES CXX)

option(STEPMAP_BUILD_EXAMPLES "Build the stepmap program and the examples" ${PROJECT_IS_TOP_LEVEL})
option(STEPMAP_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(STEPMAP_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

add_library(stepmap INTERFACE)
add_library(stepmap::stepmap ALIAS stepmap)
target_include_directories(stepmap INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
target_compile_features(stepmap INTERFACE cxx_std_20)

# Hana needs a truthful __cplusplus, paths are compiled by constant evaluation, and a large schema
# has more sections than a plain Windows object file can hold. The Conan recipe repeats these.
target_compile_options(stepmap INTERFACE
  "$<$<COMPILE_LANG_AND_ID:CXX,MSVC>:/Zc:__cplusplus;/constexpr:steps33554432;/bigobj>"
  "$<$<AND:$<PLATFORM_ID:Windows>,$<COMPILE_LANG_AND_ID:CXX,GNU>>:-Wa,-mbig-obj>")

if(TARGET Boost::hana AND TARGET Boost::variant2 AND TARGET Boost::mp11)
  # A parent that builds Boost from source has these, and a Boost::headers that does not cover them.
  set(boost_targets Boost::hana Boost::variant2 Boost::mp11)
else()
  find_package(Boost 1.74 CONFIG REQUIRED)
  set(boost_targets Boost::headers)
endif()
target_link_libraries(stepmap INTERFACE
  "$<BUILD_INTERFACE:${boost_targets}>" "$<INSTALL_INTERFACE:Boost::headers>")

include(packaging/cmake/stepmap-compiled.cmake)

if(STEPMAP_INSTALL)
  include(packaging/cmake/install.cmake)
endif()
if(STEPMAP_BUILD_EXAMPLES OR STEPMAP_BUILD_TESTS)
  include(packaging/cmake/programs.cmake)
endif()
if(STEPMAP_BUILD_EXAMPLES)
  add_subdirectory(docs/examples)
endif()
if(STEPMAP_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
