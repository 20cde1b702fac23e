cmake_minimum_required(VERSION 3.20)
project(display CXX)

find_package(glyphc REQUIRED COMPONENTS testing)

add_executable(display main.cpp)
# Firmware needs only glyphc::runtime. glyphc::testing is the simulated display.
target_link_libraries(display PRIVATE glyphc::runtime glyphc::testing)
glyphc_generate(display ui.yaml)
