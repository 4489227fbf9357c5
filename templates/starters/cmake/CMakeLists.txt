# cmake -B build && cmake --build build
cmake_minimum_required(VERSION 3.20)
project(panel C)

find_program(LCDSMITH lcdsmith REQUIRED)
set(UI "${CMAKE_CURRENT_BINARY_DIR}/ui")
add_custom_command(
  OUTPUT "${UI}.h"
  COMMAND "${LCDSMITH}" build "${CMAKE_CURRENT_SOURCE_DIR}/lcd.yaml" -o "${UI}.h" --depfile "${UI}.d"
  DEPENDS lcd.yaml
  DEPFILE "${UI}.d"
  VERBATIM)

add_executable(panel main.c "${UI}.h")
target_include_directories(panel PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
