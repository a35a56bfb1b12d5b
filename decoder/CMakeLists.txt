file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
add_library(codeclens_core STATIC ${core_sources})
target_link_libraries(codeclens_core PUBLIC fmt::fmt PRIVATE PkgConfig::avutil)

file(GLOB_RECURSE vvc_sources CONFIGURE_DEPENDS vvc/*.cpp)
add_library(codeclens_vvc STATIC ${vvc_sources})
target_link_libraries(codeclens_vvc PUBLIC codeclens_core)

file(GLOB_RECURSE avs3_sources CONFIGURE_DEPENDS avs3/*.cpp)
add_library(codeclens_avs3 STATIC ${avs3_sources})
target_link_libraries(codeclens_avs3 PUBLIC codeclens_core)

add_library(codeclens_decoders STATIC registry.cpp)
target_link_libraries(codeclens_decoders PUBLIC codeclens_core PRIVATE codeclens_vvc codeclens_avs3)
