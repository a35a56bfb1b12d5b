# The Debian package that `cpack` makes.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME codeclens)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "bitstream analyzer for H.266/VVC, H.265/HEVC and AVS3")
set(CPACK_PACKAGE_DESCRIPTION [[
CodecLens shows what a video encoder chose, what else it was allowed to choose,
and what the choice cost, down to the single bin. It has a window, a command
line, sample streams, lessons, and the headers for writing a plugin.]])
set(CPACK_PACKAGE_CONTACT "The CodecLens project")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian_policy.cmake)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
# By component, or cpack would replace the install_manifest.txt of a real installation.
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_COMPONENTS_ALL Unspecified)
set(CPACK_COMPONENTS_GROUPING ALL_COMPONENTS_IN_ONE)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION video)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
string(REGEX MATCH "^[0-9]+" avformat_major ${avformat_VERSION})
set(CPACK_DEBIAN_PACKAGE_DEPENDS libavformat${avformat_major})
if(CODECLENS_UI)
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", fonts-dejavu-core, qt6-qpa-plugins")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "hicolor-icon-theme, qt6-wayland, shared-mime-info")
    set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, g++, qt6-base-dev")
endif()

include(CPack)
