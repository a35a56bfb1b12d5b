# The fuzzers. `run` configures a build folder of their own for them, with toolchain.cmake.
add_compile_definitions(CODECLENS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_link_options(-fuse-ld=lld)

# Of the window, only the readers of stored files.
find_package(Qt6 REQUIRED COMPONENTS Widgets)
set(reader_sources api/text.cpp workbench/bookmarks/bookmark_file.cpp workbench/teaching/lesson.cpp
    workbench/views/json_file.cpp workbench/file_names.cpp workbench/views/view_json.cpp)
list(TRANSFORM reader_sources PREPEND ${PROJECT_SOURCE_DIR}/ui/)
add_executable(fuzz_stored targets/stored.cpp ${reader_sources})
set_target_properties(fuzz_stored PROPERTIES UNITY_BUILD ON)
target_link_libraries(fuzz_stored PRIVATE codeclens_analyzer Qt6::Widgets -fsanitize=fuzzer)

# Coverage of the harness would only mislead.
add_compile_options(-fno-sanitize-coverage=inline-8bit-counters,pc-table -fno-sanitize=undefined -Qunused-arguments)

file(GLOB harness_sources CONFIGURE_DEPENDS harness/*.cpp)
add_library(fuzz_harness STATIC ${harness_sources})
target_link_libraries(fuzz_harness PUBLIC codeclens_analyzer)
codeclens_unite_folders(fuzz_harness)

add_library(fuzz_stream_mutator OBJECT targets/stream_mutator.cpp)

foreach(target vvc hevc avs3 analyses container query yuv)
    add_executable(fuzz_${target} targets/main.cpp)
    target_compile_definitions(fuzz_${target} PRIVATE CODECLENS_FUZZ_TARGET="${target}")
    target_link_libraries(fuzz_${target} PRIVATE fuzz_harness -fsanitize=fuzzer)
endforeach()
foreach(target vvc hevc avs3 analyses)
    target_link_libraries(fuzz_${target} PRIVATE fuzz_stream_mutator)
endforeach()

add_executable(write_seeds targets/write_seeds.cpp)
target_compile_options(write_seeds PRIVATE -O0)
target_link_libraries(write_seeds PRIVATE codeclens_analyzer)
