# What `cmake --install` puts where. The layout is fixed, since the programs find the rest from their own folder.

install(TARGETS codeclens-cli DESTINATION bin)
install(DIRECTORY resources/samples DESTINATION share/codeclens)
install(DIRECTORY docs DESTINATION share/doc/codeclens)
install(FILES README.md LICENSE DESTINATION share/doc/codeclens)

function(codeclens_install_man_page program)
    configure_file(resources/man/${program}.1 man/${program}.1 @ONLY)
    install(FILES ${PROJECT_BINARY_DIR}/man/${program}.1 DESTINATION share/man/man1)
endfunction()
codeclens_install_man_page(codeclens-cli)

if(NOT CODECLENS_UI)
    return()
endif()

install(TARGETS codeclens DESTINATION bin)
install(TARGETS codeclens_ui EXPORT CodecLens DESTINATION lib/codeclens INCLUDES DESTINATION include/codeclens)
install(DIRECTORY resources/lessons DESTINATION share/codeclens)
install(DIRECTORY examples DESTINATION share/doc/codeclens)
install(FILES resources/desktop/codeclens.desktop DESTINATION share/applications)
install(FILES resources/desktop/codeclens.svg DESTINATION share/icons/hicolor/scalable/apps)
install(FILES resources/desktop/codeclens.xml DESTINATION share/mime/packages)
codeclens_install_man_page(codeclens)

# The plugin interface: ui/api and what it includes. A header that is installed must stay compatible for good.
install(DIRECTORY ui/api DESTINATION include/codeclens/ui FILES_MATCHING PATTERN *.h)
foreach(name IN ITEMS inspected_picture picture_store stream task)
    install(FILES analyzer/${name}.h DESTINATION include/codeclens/analyzer)
endforeach()
foreach(name IN ITEMS codec diagnostic events frame geometry probability_model records stream_summary syntax tool_records)
    install(FILES decoder/core/${name}.h DESTINATION include/codeclens/decoder/core)
endforeach()

set_target_properties(codeclens_ui PROPERTIES EXPORT_NAME api)
target_compile_features(codeclens_ui INTERFACE $<INSTALL_INTERFACE:cxx_std_20>)
install(EXPORT CodecLens NAMESPACE CodecLens:: FILE CodecLensTargets.cmake DESTINATION lib/cmake/CodecLens)

include(CMakePackageConfigHelpers)
write_basic_package_version_file(CodecLensConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/CodecLensConfig.cmake ${PROJECT_BINARY_DIR}/CodecLensConfigVersion.cmake
    DESTINATION lib/cmake/CodecLens)
