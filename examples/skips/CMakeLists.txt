cmake_minimum_required(VERSION 3.25)
project(SkipsLens LANGUAGES CXX)

find_package(CodecLens 0.1 REQUIRED)

add_library(skips MODULE plugin.h plugin.cpp)
target_link_libraries(skips PRIVATE CodecLens::api)
set_target_properties(skips PROPERTIES AUTOMOC ON PREFIX "")

install(TARGETS skips DESTINATION ${CodecLens_PLUGIN_DIR})
