cmake_minimum_required(VERSION 3.25)
project(Valvebench VERSION 0.1.0 LANGUAGES CXX)

option(VALVEBENCH_WERROR "Treat compiler warnings as errors" OFF)
option(VALVEBENCH_TESTS "Build the tests and benchmarks" ON)
option(VALVEBENCH_UNITY "Compile each folder as one unit" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# The benchmarks' targets are met at -O2, which builds sooner.
string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Network Sql Widgets Charts SerialPort SerialBus Bluetooth Svg
  LinguistTools)
find_package(tl-expected REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(CLI11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(libusb REQUIRED IMPORTED_TARGET libusb-1.0)
pkg_check_modules(libpq REQUIRED IMPORTED_TARGET libpq)

include(GNUInstallDirs)
include(cmake/sanitizers.cmake)
include(cmake/targets.cmake)
include(cmake/modules.cmake)

set(product_folders core transports devices ui app)
foreach(folder IN LISTS product_folders)
  add_subdirectory(${folder})
endforeach()
valvebench_enforce_modules(${product_folders})
add_subdirectory(packaging)

if(VALVEBENCH_TESTS)
  find_package(Qt6 REQUIRED COMPONENTS PrintSupport Test)
  enable_testing()
  add_subdirectory(tests)
endif()
