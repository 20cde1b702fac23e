# The host benchmarks. run.sh builds and runs them.
add_executable(glyphc_bench main.cpp measure.cpp quality.cpp speed.cpp workloads.cpp)
target_include_directories(glyphc_bench PRIVATE ${PROJECT_SOURCE_DIR}/tools)
target_link_libraries(glyphc_bench PRIVATE test_support nlohmann_json::nlohmann_json)
add_dependencies(glyphc_bench glyphc)
glyphc_warnings(glyphc_bench)
