find_package(GTest REQUIRED)
include(GoogleTest)

# One test program from all sources below a folder.
function(codeclens_add_tests name folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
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
codeclens_add_tests(stream_tests streams codeclens_analyzer PkgConfig::avutil GTest::gtest_main)

find_package(nlohmann_json REQUIRED)
codeclens_add_tests(cli_tests cli nlohmann_json::nlohmann_json PkgConfig::avutil GTest::gtest_main)
target_compile_definitions(cli_tests PRIVATE CODECLENS_CLI="$<TARGET_FILE:codeclens-cli>")
target_compile_options(cli_tests PRIVATE -O0) # The JSON parser costs more to optimise than to run.
add_dependencies(cli_tests codeclens-cli)

if(CODECLENS_UI)
    add_subdirectory(ui)
endif()
