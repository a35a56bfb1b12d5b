find_package(GTest REQUIRED)

codeclens_add_tests(project_tests ${CMAKE_CURRENT_SOURCE_DIR} GTest::gtest_main)
add_dependencies(project_tests codeclens codeclens-cli lenses)
target_compile_definitions(project_tests PRIVATE
    CODECLENS_BUILD_DIR="${PROJECT_BINARY_DIR}" CODECLENS_CMAKE="${CMAKE_COMMAND}" CODECLENS_CPACK="${CMAKE_CPACK_COMMAND}"
    CODECLENS_COMPILER="${CMAKE_CXX_COMPILER}")
target_compile_options(project_tests PRIVATE -O0)

# Never built: a test builds the examples against an installation. This tells .ci/lint and editors how they compile.
file(GLOB_RECURSE examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/examples/*/plugin.cpp)
add_library(examples OBJECT EXCLUDE_FROM_ALL ${examples})
target_link_libraries(examples PRIVATE codeclens_ui)
