# Run by hand, not by CTest: its figures depend on the machine.
gusset_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/window/[^/]*$")
add_executable(gusset_bench ${sources})
set_target_properties(gusset_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
target_compile_options(gusset_bench PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
target_link_libraries(gusset_bench PRIVATE gusset_test_support)
add_dependencies(gusset_bench gusset gusset_test_fallback)

add_subdirectory(window)
