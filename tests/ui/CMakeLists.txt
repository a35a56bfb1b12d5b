find_package(Qt6 REQUIRED COMPONENTS Test)

codeclens_add_tests(ui_tests ${CMAKE_CURRENT_SOURCE_DIR} codeclens_ui Qt6::Test)
add_dependencies(ui_tests codeclens lenses)
target_compile_definitions(ui_tests PRIVATE CODECLENS_PROGRAM="$<TARGET_FILE:codeclens>")
# They spend their time in the libraries, and Qt's headers are slow to compile.
target_compile_options(ui_tests PRIVATE -O0)
