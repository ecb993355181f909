set(share ${CMAKE_INSTALL_DATADIR})
set(doc ${share}/doc/valvebench)

install(TARGETS valvebench valvectl)
install(TARGETS valve-guard DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/valvebench)
install(DIRECTORY ../resources/examples ../resources/python DESTINATION ${share}/valvebench PATTERN __pycache__ EXCLUDE)
install(FILES ../README.md ../LICENSE copyright DESTINATION ${doc})
install(DIRECTORY ../docs DESTINATION ${doc})

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  install(FILES valvebench.desktop DESTINATION ${share}/applications)
  install(FILES valvebench.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
  install(FILES org.valvebench.Valvebench.metainfo.xml DESTINATION ${share}/metainfo)
  # udev reads lib, never a folder of one architecture.
  install(FILES 60-valvebench.rules DESTINATION lib/udev/rules.d)

  if(NOT CMAKE_CROSSCOMPILING)
    configure_file(valvebench.1.in valvebench.1 @ONLY)
    install(CODE "
      set(valvectl [[$<TARGET_FILE:valvectl>]])
      set(window_page [[${CMAKE_CURRENT_BINARY_DIR}/valvebench.1]])
      set(pages [[${CMAKE_INSTALL_MANDIR}/man1]])
      set(share [[${share}]])")
    install(SCRIPT manuals.cmake)
  endif()

  set(CPACK_GENERATOR DEB)
else()
  set(CPACK_GENERATOR ZIP)
endif()

set(CPACK_PACKAGE_NAME valvebench)
set(CPACK_PACKAGE_CONTACT "Valvebench maintainers <maintainers@valvebench.example>" CACHE STRING
  "Who answers for the package")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "commission valve amplifiers, positioners and drives")
set(CPACK_PACKAGE_DESCRIPTION "A window (valvebench) and a command line (valvectl) that set up, tune and test
proportional valves of several vendors over PROFIBUS-DP, DeviceNet, CANopen and IO-Link.
A simulated bench lets you try them without hardware.")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, and so hidden from dpkg-shlibdeps: platform plugins, SQL drivers and the font of the reports. The
# CAN, TLS and SVG plugins come in the packages of their libraries.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6sql6-sqlite, libqt6sql6-psql, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland, qt6-translations-l10n, bluez, udev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "postgresql, bash-completion")
include(CPack)
