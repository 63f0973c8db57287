add_executable(core binding.cpp)
target_include_directories(core PRIVATE ${PROJECT_SOURCE_DIR}/core)
target_link_libraries(core PRIVATE qualopt)
target_link_options(core PRIVATE -Wl,--wrap=strtod)

if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
  set(stack -sTOTAL_STACK=8MB)
else()
  set(stack -sSTACK_SIZE=8MB)
endif()
# Node is left out of the environments, so that the glue imports nothing; the engine passes the binary in.
target_link_options(core PRIVATE --bind ${stack} -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker
                    -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH=1 -sINITIAL_MEMORY=32MB
                    -sMAXIMUM_MEMORY=1GB "-sINCOMING_MODULE_JS_API=['wasmBinary','locateFile','printErr']")

# Debian's Emscripten looks for its JavaScript optimiser's parser among the system's Node modules.
if(EXISTS /usr/share/nodejs/acorn)
  set_target_properties(core PROPERTIES CXX_LINKER_LAUNCHER "${CMAKE_COMMAND};-E;env;NODE_PATH=/usr/share/nodejs")
endif()
