# CodecLens::api          what a lens links: the headers, the library, Qt Widgets and C++20
# CodecLens_PLUGIN_DIR    the folder from which this installation loads lenses

include(CMakeFindDependencyMacro)
find_dependency(Qt6 6.4 COMPONENTS Widgets)

include("${CMAKE_CURRENT_LIST_DIR}/CodecLensTargets.cmake")
get_filename_component(CodecLens_PLUGIN_DIR "${CMAKE_CURRENT_LIST_DIR}/../../codeclens/plugins" ABSOLUTE)
