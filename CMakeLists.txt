cmake_minimum_required(VERSION 3.25)
project(CodecLens VERSION 0.1.0 LANGUAGES CXX)

option(CODECLENS_UI "Build the window" ON)
option(CODECLENS_TESTS "Build the tests" ON)
option(CODECLENS_WERROR "Treat compiler warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/lib/codeclens)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers $<$<CXX_COMPILER_ID:Clang>:-Wno-missing-braces>)
# Lets calls within a library be inlined, as they are in a program.
add_compile_options(-fno-semantic-interposition)
if(CODECLENS_WERROR)
    add_compile_options(-Werror)
endif()
include_directories(${PROJECT_SOURCE_DIR})

# The standard headers are half the compile time of a small file.
function(codeclens_precompile_standard_headers target)
    target_precompile_headers(${target} PRIVATE
        <algorithm> <array> <cmath> <functional> <map> <memory> <optional> <span> <string> <vector> <fmt/core.h> ${ARGN})
endfunction()

# Most of the rest goes into the project's own headers, so each folder is one translation unit. Names that are private
# to a file must therefore differ within its folder. -DCMAKE_UNITY_BUILD=OFF compiles file by file.
function(codeclens_unite_folders target)
    if(NOT DEFINED CMAKE_UNITY_BUILD)
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON)
    endif()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

# The build has the layout of an installation, so one search path serves both. Otherwise CMake would pad the build's with
# empty entries, which load libraries from the current folder.
function(codeclens_find_libraries_in target folder)
    set_target_properties(${target} PROPERTIES INSTALL_RPATH "${folder}" BUILD_WITH_INSTALL_RPATH ON)
endfunction()

find_package(fmt REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(avutil REQUIRED IMPORTED_TARGET libavutil)

add_subdirectory(decoder)
add_subdirectory(analyzer)
if(CODECLENS_UI)
    add_subdirectory(ui)
    add_subdirectory(plugins)
endif()
include(cmake/install.cmake)
include(cmake/package.cmake)
if(CODECLENS_TESTS)
    enable_testing()
    add_subdirectory(tests)
    if(CODECLENS_UI)
        add_subdirectory(tests/project)
    endif()
endif()
