cmake_minimum_required(VERSION 3.21)
project(test_package LANGUAGES CXX)

find_package(stepmap CONFIG REQUIRED)

add_executable(envelope ../../../docs/examples/envelope.cpp)
target_link_libraries(envelope PRIVATE stepmap::stepmap)

add_executable(first_look ../../../docs/examples/first_look.cpp)
target_link_libraries(first_look PRIVATE stepmap::pdm)
