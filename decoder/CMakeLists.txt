pkg_check_modules(highway REQUIRED IMPORTED_TARGET GLOBAL libhwy)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
add_library(codeclens_core STATIC ${core_sources})
target_link_libraries(codeclens_core PUBLIC fmt::fmt PRIVATE PkgConfig::avutil PkgConfig::highway)
codeclens_precompile_standard_headers(codeclens_core)
codeclens_unite_folders(codeclens_core)

add_library(codeclens_decoders STATIC registry.cpp)
target_link_libraries(codeclens_decoders PUBLIC codeclens_core)

foreach(codec vvc avs3 hevc)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${codec}/*.cpp)
    add_library(codeclens_${codec} STATIC ${sources})
    target_link_libraries(codeclens_${codec} PUBLIC codeclens_core)
    codeclens_precompile_standard_headers(codeclens_${codec})
    codeclens_unite_folders(codeclens_${codec})
    target_link_libraries(codeclens_decoders PRIVATE codeclens_${codec})
endforeach()

# Highway has each of these include itself, once for each instruction set.
file(GLOB vector_sources */kernels/vector_kernels.cpp)
set_source_files_properties(${vector_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
