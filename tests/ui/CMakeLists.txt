find_package(Qt6 REQUIRED COMPONENTS Test)

codeclens_add_tests(ui_tests . codeclens_ui Qt6::Test)
add_dependencies(ui_tests codeclens lenses)
target_compile_definitions(ui_tests PRIVATE CODECLENS_PROGRAM="$<TARGET_FILE:codeclens>")
# They spend their time in the libraries, and Qt's headers are slow to compile.
target_compile_options(ui_tests PRIVATE -O0)
if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(ui_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
