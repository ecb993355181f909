# Runs at install time, with the variables that CMakeLists.txt sets. valvectl writes its own man page and completions,
# from the commands that it was built with.
function(install_output path)
  cmake_path(ABSOLUTE_PATH path BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")
  cmake_path(GET path PARENT_PATH folder)
  message(STATUS "Installing: $ENV{DESTDIR}${path}")
  file(MAKE_DIRECTORY "$ENV{DESTDIR}${folder}")
  execute_process(${ARGN} OUTPUT_FILE "$ENV{DESTDIR}${path}" COMMAND_ERROR_IS_FATAL ANY)
  file(CHMOD "$ENV{DESTDIR}${path}" PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
  set(CMAKE_INSTALL_MANIFEST_FILES ${CMAKE_INSTALL_MANIFEST_FILES} "${path}" PARENT_SCOPE)
endfunction()

install_output("${pages}/valvebench.1.gz" COMMAND gzip -9nc "${window_page}")
install_output("${pages}/valvectl.1.gz" COMMAND "${valvectl}" manual man COMMAND gzip -9n)
install_output("${share}/bash-completion/completions/valvectl" COMMAND "${valvectl}" manual bash)
install_output("${share}/fish/vendor_completions.d/valvectl.fish" COMMAND "${valvectl}" manual fish)
