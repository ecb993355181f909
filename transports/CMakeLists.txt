valvebench_module(transports/platform USES core/base core/model core/link PRIVATE Qt6::SerialPort)
valvebench_module(transports/serial USES core/link transports/platform PRIVATE Qt6::SerialPort)
valvebench_module(transports/bluetooth USES core/model core/link PRIVATE Qt6::Bluetooth)
valvebench_module(transports/can USES core/model core/link core/buses/can/protocol
  PRIVATE Qt6::SerialBus PkgConfig::libusb)
valvebench_module(transports/http USES core/base core/buses/iolink PRIVATE Qt6::Network)
valvebench_module(transports/custody
  USES core/model core/buses/iolink transports/platform transports/serial transports/bluetooth transports/http
  PRIVATE Qt6::Network)

# Where the guard is installed, as seen from the programs.
file(RELATIVE_PATH guard_folder ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/valvebench)
target_compile_definitions(transports_custody PRIVATE VALVEBENCH_GUARD_FOLDER="${guard_folder}")
