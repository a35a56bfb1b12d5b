find_package(Qt6 6.4 REQUIRED GLOBAL COMPONENTS Widgets Charts PrintSupport Svg)
find_package(QCustomPlotQt6 QUIET GLOBAL)
if(NOT QCustomPlotQt6_FOUND) # Only Debian's family has a CMake package for it.
    find_library(QCUSTOMPLOT_LIBRARY NAMES qcustomplot-qt6 QCustomPlotQt6 REQUIRED)
    find_path(QCUSTOMPLOT_INCLUDE_DIR qcustomplot.h REQUIRED)
    add_library(QCustomPlotQt6::QCustomPlotQt6 INTERFACE IMPORTED GLOBAL)
    target_include_directories(QCustomPlotQt6::QCustomPlotQt6 INTERFACE ${QCUSTOMPLOT_INCLUDE_DIR})
    target_link_libraries(QCustomPlotQt6::QCustomPlotQt6 INTERFACE ${QCUSTOMPLOT_LIBRARY} Qt6::PrintSupport)
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS */*.cpp)
qt_wrap_cpp(moc_sources api/job.h api/session.h api/theme.h picture/picture_view.h)

# Shared, and with all of the analyzer in it, so that plugins and the program use one copy.
add_library(codeclens_ui SHARED ${sources} ${moc_sources})
target_link_libraries(codeclens_ui
    PUBLIC $<BUILD_INTERFACE:fmt::fmt> Qt6::Widgets "$<BUILD_INTERFACE:Qt6::Charts;QCustomPlotQt6::QCustomPlotQt6>"
    PRIVATE "$<LINK_LIBRARY:WHOLE_ARCHIVE,codeclens_analyzer>" codeclens_decoders Qt6::Svg ${CMAKE_DL_LIBS})
target_compile_definitions(codeclens_ui PUBLIC CODECLENS_VERSION="${PROJECT_VERSION}" $<BUILD_INTERFACE:QCUSTOMPLOT_USE_LIBRARY>)
codeclens_find_libraries_in(codeclens_ui "")

# Qt's headers are most of the compile time, so they are precompiled. Only the loops over samples gain from more than -O1.
target_compile_options(codeclens_ui PRIVATE -O1)
target_precompile_headers(codeclens_ui PRIVATE
    <QAbstractItemView> <QAction> <QBoxLayout> <QLabel> <QMouseEvent> <QPainter> <QTimer> <QWidget>
    <condition_variable> <filesystem> <map> <set> <thread>)
codeclens_unite_folders(codeclens_ui)
set_source_files_properties(${moc_sources} PROPERTIES UNITY_GROUP moc)
set_source_files_properties(picture/colour_conversion.cpp paint/raster.cpp
    PROPERTIES COMPILE_OPTIONS -O3 SKIP_PRECOMPILE_HEADERS ON)

qt_add_resources(icon_source ${PROJECT_SOURCE_DIR}/resources/desktop/icon.qrc)
target_sources(codeclens_ui PRIVATE ${icon_source})
set_source_files_properties(${icon_source} PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

add_executable(codeclens main.cpp)
target_compile_options(codeclens PRIVATE -O1)
target_link_libraries(codeclens PRIVATE codeclens_ui)
codeclens_find_libraries_in(codeclens $ORIGIN/../lib/codeclens)

# The program finds these in ../share/codeclens from its own folder, in the build as in an installed copy.
file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/share/codeclens)
foreach(folder IN ITEMS samples lessons)
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/resources/${folder} ${CMAKE_BINARY_DIR}/share/codeclens/${folder} SYMBOLIC)
endforeach()
