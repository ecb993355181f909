add_library(transports STATIC)
valvebench_sources(transports .)
target_link_libraries(transports PUBLIC core PRIVATE Qt6::Network Qt6::SerialPort Qt6::SerialBus
  Qt6::Bluetooth PkgConfig::libusb)
