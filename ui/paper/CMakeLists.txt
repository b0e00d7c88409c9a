# What is drawn without a window or a graphics card: sheets, schedules and snapshots.
gusset_sources(sources .)
add_library(gusset_paper STATIC ${sources})
target_compile_options(gusset_paper PRIVATE $<$<AND:$<CONFIG:Release>,$<NOT:$<CXX_COMPILER_ID:MSVC>>>:-O1>)
target_precompile_headers(gusset_paper PRIVATE ${GUSSET_CORE_HEADERS} <stop_token> <unordered_set> <QPainter>)
target_link_libraries(gusset_paper PUBLIC gusset_model Qt6::Gui)
find_package(PkgConfig REQUIRED)
pkg_check_modules(XlsxWriter REQUIRED IMPORTED_TARGET xlsxwriter)
target_link_libraries(gusset_paper PRIVATE PkgConfig::XlsxWriter)

add_executable(gusset-paper ${PROJECT_SOURCE_DIR}/app/paper_main.cpp)
target_link_libraries(gusset-paper PRIVATE gusset_paper)
add_dependencies(gusset-paper gusset_fallback)
