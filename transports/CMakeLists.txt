add_library(transports STATIC)
valvebench_sources(transports .)
target_link_libraries(transports PUBLIC core PRIVATE Qt6::Network Qt6::SerialPort Qt6::SerialBus
  Qt6::Bluetooth PkgConfig::libusb)
# Where the guard is installed, as seen from the programs.
file(RELATIVE_PATH guard_folder ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/valvebench)
target_compile_definitions(transports PRIVATE VALVEBENCH_GUARD_FOLDER="${guard_folder}")
