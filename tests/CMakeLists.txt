if(CODECLENS_FUZZ)
    add_subdirectory(fuzz)
    return()
endif()

find_package(GTest REQUIRED)
include(GoogleTest)

# One test program from all sources below a list of folders.
function(codeclens_add_tests name folders)
    list(TRANSFORM folders APPEND /*.cpp)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folders})
    if(NOT sources)
        return()
    endif()
    add_executable(${name} ${sources})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/tests)
    target_compile_options(${name} PRIVATE -O1)
    target_compile_definitions(${name} PRIVATE CODECLENS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_link_libraries(${name} PRIVATE GTest::gmock ${ARGN})
    target_precompile_headers(${name} PRIVATE <gmock/gmock.h> <filesystem> <functional> <random>)
    codeclens_unite_folders(${name})
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST)
endfunction()

codeclens_add_tests(decoder_tests unit/decoder codeclens_vvc codeclens_avs3 codeclens_hevc PkgConfig::avutil GTest::gtest_main)
codeclens_add_tests(analyzer_tests unit/analyzer codeclens_analyzer GTest::gtest_main)
codeclens_add_tests(stream_tests "streams;fuzz/harness" codeclens_analyzer PkgConfig::avutil GTest::gtest_main)
target_compile_definitions(stream_tests PRIVATE CODECLENS_CLI="$<TARGET_FILE:codeclens-cli>")
add_dependencies(stream_tests codeclens-cli)

find_package(nlohmann_json REQUIRED)
codeclens_add_tests(cli_tests cli nlohmann_json::nlohmann_json PkgConfig::avutil GTest::gtest_main)
target_compile_definitions(cli_tests PRIVATE CODECLENS_CLI="$<TARGET_FILE:codeclens-cli>")
target_compile_options(cli_tests PRIVATE -O0) # The JSON parser costs more to optimise than to run.
add_dependencies(cli_tests codeclens-cli)

add_subdirectory(bench)
if(CODECLENS_UI)
    add_subdirectory(ui)

    # Never built here: it gives .ci/lint the flags for these sources.
    file(GLOB fuzz_sources CONFIGURE_DEPENDS fuzz/targets/*.cpp)
    add_library(fuzz_targets OBJECT EXCLUDE_FROM_ALL ${fuzz_sources})
    target_compile_definitions(fuzz_targets PRIVATE CODECLENS_FUZZ_TARGET="vvc" CODECLENS_SOURCE_DIR="")
    target_link_libraries(fuzz_targets PRIVATE codeclens_ui)
endif()
