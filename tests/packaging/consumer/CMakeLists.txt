# A user's project. test_routes.py copies it out of the checkout and chooses the route.

cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(OWN_BOOST)
  # The targets that Boost's sources define when a project adds them with add_subdirectory.
  foreach(library hana variant2 mp11)
    add_library(Boost::${library} INTERFACE IMPORTED)
    target_include_directories(Boost::${library} INTERFACE "${OWN_BOOST}")
  endforeach()
endif()

if(SUBDIRECTORY)
  add_subdirectory("${SUBDIRECTORY}" stepmap)
elseif(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(stepmap GIT_REPOSITORY "${REPOSITORY}" GIT_TAG main)
  FetchContent_MakeAvailable(stepmap)
else()
  find_package(stepmap ${WANTED_VERSION} CONFIG REQUIRED)
endif()

if(SUBDIRECTORY OR REPOSITORY)
  get_directory_property(targets DIRECTORY "${stepmap_SOURCE_DIR}" BUILDSYSTEM_TARGETS)
  get_directory_property(folders DIRECTORY "${stepmap_SOURCE_DIR}" SUBDIRECTORIES)
  if(NOT targets MATCHES "^stepmap(;stepmap_compiled_[a-z]+)*$" OR folders OR CMAKE_BUILD_TYPE)
    message(FATAL_ERROR "more than the library: ${targets} ${folders} ${CMAKE_BUILD_TYPE}")
  endif()
endif()

add_executable(envelope envelope.cpp)
target_link_libraries(envelope PRIVATE stepmap::stepmap)

if(COMPILED)
  add_executable(first_look first_look.cpp)
  target_link_libraries(first_look PRIVATE stepmap::pdm)
endif()

if(ASSEMBLIES)
  add_executable(assemblies assemblies.cpp)
  target_link_libraries(assemblies PRIVATE stepmap::plm)
endif()

if(OWN_SCHEMA)
  stepmap_add_schema(quality HEADER quality.hpp SCHEMA quality::schema)
  add_executable(gauges gauges.cpp)
  target_link_libraries(gauges PRIVATE quality)
endif()

if(STEPMAP_INSTALL)
  # A library of the user's own that passes stepmap on.
  add_library(mail INTERFACE)
  target_link_libraries(mail INTERFACE stepmap::stepmap stepmap::pdm)
  install(TARGETS mail EXPORT mail)
  install(EXPORT mail DESTINATION share/mail)
endif()
