find_package(GTest REQUIRED)
find_package(benchmark REQUIRED)
find_library(RAPIDCHECK rapidcheck REQUIRED)
include(GoogleTest)

add_library(test_support STATIC)
valvebench_sources(test_support support)
target_link_libraries(test_support PUBLIC app_wiring ui_painting util)
target_compile_definitions(test_support PUBLIC
  SOURCE_DIR="${PROJECT_SOURCE_DIR}" BINARY_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

# On virtual time.
add_executable(unit_tests)
valvebench_sources(unit_tests core devices transports)
target_link_libraries(unit_tests PRIVATE test_support core_setup GTest::gmock_main ${RAPIDCHECK})
gtest_discover_tests(unit_tests DISCOVERY_MODE PRE_TEST PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)

pkg_check_modules(umockdev REQUIRED IMPORTED_TARGET umockdev-1.0 gobject-2.0)
add_executable(gs_usb_emulator)
valvebench_sources(gs_usb_emulator emulators)
target_link_libraries(gs_usb_emulator PRIVATE PkgConfig::umockdev)

add_library(test_postgres STATIC)
valvebench_sources(test_postgres postgres)
target_link_libraries(test_postgres PRIVATE app_wiring Qt6::Network Qt6::Sql)

add_executable(record_station)
valvebench_sources(record_station station)
target_link_libraries(record_station PRIVATE app_wiring)

add_library(failing_disk SHARED)
valvebench_sources(failing_disk failing_disk)

# valvectl as a process, on pseudo-terminals, loopback sockets and emulated adapters.
add_executable(cli_tests)
valvebench_sources(cli_tests app)
target_link_libraries(cli_tests PRIVATE test_support test_postgres GTest::gmock_main Qt6::Network Qt6::Sql)
add_dependencies(cli_tests valvectl gs_usb_emulator record_station failing_disk)
target_compile_definitions(cli_tests PRIVATE FAILING_DISK="$<TARGET_FILE:failing_disk>")
gtest_discover_tests(cli_tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS threaded)

# Both programs, installed and run away from the checkout.
add_test(NAME Installed.RunsTheMainJob
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install_test.sh ${CMAKE_COMMAND} ${PROJECT_BINARY_DIR} ${PROJECT_VERSION})
add_test(NAME Modules.EachRuleRefusesItsBreach
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/structure/module_rules_test.sh ${CMAKE_COMMAND})

# The window, off screen.
add_executable(gui_tests)
valvebench_sources(gui_tests ui)
target_link_libraries(gui_tests PRIVATE test_support ui_window GTest::gmock Qt6::Test Qt6::Charts)
add_dependencies(gui_tests valve-guard)
gtest_discover_tests(gui_tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS threaded)

add_library(trials STATIC)
valvebench_sources(trials campaign/trial)
target_link_libraries(trials PUBLIC test_support failing_disk)

add_executable(campaign)
valvebench_sources(campaign campaign/runner)
target_link_libraries(campaign PRIVATE trials)
add_test(NAME Campaign.QuickShare COMMAND campaign 300)

add_executable(window_job)
valvebench_sources(window_job kill/window_job)
target_link_libraries(window_job PRIVATE test_support ui_window Qt6::Test)

add_executable(kill_trials)
valvebench_sources(kill_trials kill/runner)
target_link_libraries(kill_trials PRIVATE trials)
add_dependencies(kill_trials valvectl window_job)
# A busy machine gets ten seconds. `./dev kills` holds them to their watchdogs.
add_test(NAME Kills.QuickShare COMMAND kill_trials 12 10)
set_tests_properties(Kills.QuickShare PROPERTIES RUN_SERIAL ON)

# Only the build for fuzzing links it, with libFuzzer's main(). Any other just compiles it.
add_library(fuzz_targets STATIC)
valvebench_sources(fuzz_targets fuzz/targets fuzz/runner)
target_link_libraries(fuzz_targets PUBLIC app_wiring)
target_compile_definitions(fuzz_targets PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
if(VALVEBENCH_SANITIZE STREQUAL "fuzzer")
  add_executable(fuzzer)
  valvebench_sources(fuzzer fuzz/runner)
  target_link_libraries(fuzzer PRIVATE fuzz_targets -fsanitize=fuzzer)
endif()

# The campaign's own checks, the fuzzers' inputs, files past their limits, and faults that other tools have had.
add_executable(proof_tests)
valvebench_sources(proof_tests campaign/checks fuzz/replay limits field)
target_link_libraries(proof_tests PRIVATE fuzz_targets trials GTest::gmock_main)
add_dependencies(proof_tests valvectl)
gtest_discover_tests(proof_tests DISCOVERY_MODE PRE_TEST)

find_library(QCUSTOMPLOT QCustomPlotQt6 REQUIRED)
add_executable(benchmarks)
valvebench_sources(benchmarks benchmarks)
target_link_libraries(benchmarks PRIVATE test_support test_postgres ui_window benchmark::benchmark Qt6::PrintSupport Qt6::Sql Qt6::Test
  ${QCUSTOMPLOT})

add_dependencies(benchmarks valvectl)

add_executable(screenshots)
valvebench_sources(screenshots screenshots)
target_link_libraries(screenshots PRIVATE test_support ui_window Qt6::Test)

# These spend their time in the product's libraries. Optimising them would take longer than running them.
foreach(target unit_tests cli_tests gui_tests proof_tests screenshots gs_usb_emulator test_postgres record_station
    fuzz_targets window_job kill_trials)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O0>)
endforeach()
