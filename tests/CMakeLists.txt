find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

add_library(gusset_test_support STATIC support/registry.cpp support/fixtures.cpp support/hosts.cpp)
target_link_libraries(gusset_test_support PUBLIC gusset_model Qt6::Test)
target_compile_definitions(gusset_test_support PRIVATE
    GUSSET_SOURCE_DIR="${PROJECT_SOURCE_DIR}" GUSSET_BINARY_DIR="${PROJECT_BINARY_DIR}")

# A program looks for the Open CASCADE module in its own folder.
add_custom_target(gusset_test_fallback
    ${CMAKE_COMMAND} -E copy_if_different $<TARGET_FILE:gusset_fallback> ${PROJECT_BINARY_DIR}/tests)

add_subdirectory(bench)
add_subdirectory(fuzz)

set(GUSSET_ONLY_TESTS "" CACHE STRING "Build only the tests whose file names match this regular expression")

set(test_seconds 900)
if(GUSSET_SANITIZERS)
    set(test_seconds 7200)
endif()

# One program from all sources in FOLDERS, and one CTest test for each *_test.cpp among them, run through LAUNCHER.
function(gusset_test_program name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "MAIN" "FOLDERS;LIBRARIES;HEADERS;LAUNCHER")
    gusset_sources(sources ${arg_FOLDERS})
    if(GUSSET_ONLY_TESTS)
        set(wanted ${sources})
        list(FILTER wanted INCLUDE REGEX "(${GUSSET_ONLY_TESTS})[^/]*_test\\.cpp$")
        list(FILTER sources EXCLUDE REGEX "_test\\.cpp$")
        list(APPEND sources ${wanted})
    endif()
    add_executable(${name} ${arg_MAIN} ${sources})
    set_target_properties(${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    # Tests spend their time in the product, so optimising them would only slow the build.
    target_compile_options(${name} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
    target_precompile_headers(${name} PRIVATE ${GUSSET_CORE_HEADERS} <QTest> ${arg_HEADERS})
    target_link_libraries(${name} PRIVATE gusset_test_support ${arg_LIBRARIES})
    add_dependencies(${name} gusset_test_fallback)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        get_filename_component(test ${source} NAME_WE)
        add_test(NAME ${test} COMMAND ${arg_LAUNCHER} $<TARGET_FILE:${name}> ${test})
        set_tests_properties(${test} PROPERTIES TIMEOUT ${test_seconds})
    endforeach()
endfunction()

gusset_test_program(model_tests MAIN support/core_main.cpp FOLDERS model app conformance formats
    LIBRARIES gusset_fuzz_targets)
add_dependencies(model_tests gusset gusset-paper)

gusset_test_program(window_tests FOLDERS ui journeys LIBRARIES gusset_ui
    HEADERS <mutex> <stop_token> <QLabel> <QMainWindow> <QMessageBox> <QTreeView> <QUndoStack>
    LAUNCHER xvfb-run -a -s "-screen 0 1600x1000x24")
add_dependencies(window_tests gusset_product)
