# Built only on request: ninja -C build benchmarks
add_executable(recording_bench EXCLUDE_FROM_ALL recording_bench.cpp)
target_link_libraries(recording_bench PRIVATE codeclens_analyzer)
add_custom_target(benchmarks DEPENDS recording_bench)

if(CODECLENS_UI)
    add_executable(window_bench EXCLUDE_FROM_ALL window_bench.cpp)
    target_compile_options(window_bench PRIVATE -O1)
    target_link_libraries(window_bench PRIVATE codeclens_ui)
    add_dependencies(window_bench lenses)
    add_dependencies(benchmarks window_bench)
endif()
