# Compiles everything for libFuzzer, under ASan and UBSan with no recovery.
set(CMAKE_CXX_COMPILER clang++)
set(CMAKE_BUILD_TYPE Fuzz CACHE STRING "")
set(CODECLENS_FUZZ ON CACHE BOOL "")
# The library's assertions see an index that leaves its array but stays inside the object, which ASan does not.
# Tracing comparisons would halve the speed, and cannot steer through entropy coding.
string(JOIN " " CMAKE_CXX_FLAGS_FUZZ_INIT
    -O1 -gline-tables-only -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS
    -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
    -fsanitize-coverage=inline-8bit-counters,pc-table
    -fsanitize-coverage-ignorelist=${CMAKE_CURRENT_LIST_DIR}/unguided.txt)
