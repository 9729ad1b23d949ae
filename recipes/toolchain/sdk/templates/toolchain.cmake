## cmake --toolchain PATH/toolchain.cmake
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR @ARCH@)

get_filename_component(CMAKE_SYSROOT "${CMAKE_CURRENT_LIST_DIR}/sysroot" REALPATH)
set(CMAKE_C_COMPILER "${CMAKE_CURRENT_LIST_DIR}/bin/@TARGET@-cc")
set(CMAKE_CXX_COMPILER "${CMAKE_CURRENT_LIST_DIR}/bin/@TARGET@-c++") #c++
set(CMAKE_Fortran_COMPILER "${CMAKE_CURRENT_LIST_DIR}/bin/@TARGET@-gfortran") #fortran
foreach(tool ar nm objcopy objdump ranlib readelf strip)
  string(TOUPPER ${tool} name)
  set(CMAKE_${name} "${CMAKE_CURRENT_LIST_DIR}/bin/@TARGET@-${tool}" CACHE FILEPATH "")
endforeach()
set(PKG_CONFIG_EXECUTABLE "${CMAKE_CURRENT_LIST_DIR}/bin/@TARGET@-pkg-config" CACHE FILEPATH "")

set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
