file(GLOB_RECURSE analyzer_sources CONFIGURE_DEPENDS *.cpp)
file(GLOB_RECURSE cli_sources CONFIGURE_DEPENDS cli/*.cpp)
list(REMOVE_ITEM analyzer_sources ${cli_sources})

# Only its headers: input/libavformat.cpp loads it when it is needed.
pkg_check_modules(avformat REQUIRED libavformat)

add_library(codeclens_analyzer STATIC ${analyzer_sources})
target_compile_definitions(codeclens_analyzer PRIVATE _FILE_OFFSET_BITS=64)
target_link_libraries(codeclens_analyzer PUBLIC codeclens_core Threads::Threads PRIVATE codeclens_decoders PkgConfig::avutil ${CMAKE_DL_LIBS})
target_include_directories(codeclens_analyzer SYSTEM PRIVATE ${avformat_INCLUDE_DIRS})
codeclens_precompile_standard_headers(codeclens_analyzer <filesystem> <stop_token>)
codeclens_unite_folders(codeclens_analyzer)

find_package(CLI11 REQUIRED)
add_executable(codeclens-cli ${cli_sources})
target_compile_definitions(codeclens-cli PRIVATE _FILE_OFFSET_BITS=64 CODECLENS_VERSION="${PROJECT_VERSION}")
target_link_libraries(codeclens-cli PRIVATE codeclens_analyzer CLI11::CLI11 PkgConfig::avutil)
codeclens_precompile_standard_headers(codeclens-cli <chrono> <filesystem> <stop_token> <variant>)
codeclens_unite_folders(codeclens-cli)
codeclens_find_libraries_in(codeclens-cli "")
# Optimising the argument parser would triple its compile time, for nothing.
set_source_files_properties(cli/main.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_PRECOMPILE_HEADERS ON)
