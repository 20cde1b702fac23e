# The host benchmarks. run.sh builds and runs them.
add_executable(glyphc_bench colour_logos.cpp main.cpp measure.cpp quality.cpp speed.cpp
  word_marks.cpp workloads.cpp)
target_include_directories(glyphc_bench PRIVATE ${PROJECT_SOURCE_DIR}/tools)
target_link_libraries(glyphc_bench PRIVATE test_support nlohmann_json::nlohmann_json
  Freetype::Freetype)
add_dependencies(glyphc_bench glyphc)
glyphc_warnings(glyphc_bench)

# The device benchmark, which device.sh builds and runs. The AVR tests guard its figures.
add_library(device_workloads STATIC device_rig.cpp device_workloads.cpp letter_workloads.cpp)
target_include_directories(device_workloads PUBLIC ${PROJECT_SOURCE_DIR}/tools)
target_link_libraries(device_workloads PUBLIC test_support)
glyphc_warnings(device_workloads)
target_link_libraries(product_test PRIVATE device_workloads)

add_executable(glyphc_device_bench device_main.cpp)
target_link_libraries(glyphc_device_bench PRIVATE device_workloads)
add_dependencies(glyphc_device_bench glyphc)
glyphc_warnings(glyphc_device_bench)
