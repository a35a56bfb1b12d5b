# Run by cpack on the staged files: Debian wants manual pages compressed, and a reference in place of the GPL's text.

set(share "${CPACK_TEMPORARY_DIRECTORY}/ALL_COMPONENTS_IN_ONE/usr/share")

file(GLOB pages "${share}/man/man1/*.1")
if(NOT pages)
    message(FATAL_ERROR "Nothing is staged in ${share}")
endif()
execute_process(COMMAND gzip -9 --no-name ${pages} COMMAND_ERROR_IS_FATAL ANY)

file(REMOVE "${share}/doc/codeclens/LICENSE")
file(CREATE_LINK ../../common-licenses/GPL-3 "${share}/doc/codeclens/LICENSE" SYMBOLIC)
file(COPY "${CMAKE_CURRENT_LIST_DIR}/copyright" DESTINATION "${share}/doc/codeclens"
    FILE_PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
