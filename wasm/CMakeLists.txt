add_library(binding OBJECT binding.cpp)
target_include_directories(binding PUBLIC ${PROJECT_SOURCE_DIR}/core)
target_link_libraries(binding PUBLIC qualopt)

# Node is left out of the environments, so that the glue imports nothing; the engine passes the binary in.
add_link_options(--bind -Wl,--wrap=strtod ${QUALOPT_STACK} -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker
                 -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH=1 -sINITIAL_MEMORY=32MB
                 -sMAXIMUM_MEMORY=1GB "-sINCOMING_MODULE_JS_API=['wasmBinary','locateFile','printErr']")

# The package's core, with every model.
add_executable(core $<TARGET_OBJECTS:binding>)
target_link_libraries(core PRIVATE qualopt)

# The site's cores, one a model. Each brings its own registry, so the linker leaves the library's out,
# and with it every other model.
add_custom_target(split_cores)
foreach(model IN LISTS QUALOPT_MODELS)
  string(REPLACE _ - id ${model})
  file(CONFIGURE OUTPUT ${model}/models.inc CONTENT "QUALOPT_MODEL(${model})\n")
  add_executable(${id} EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/core/engine/registry.cpp)
  target_include_directories(${id} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${model})
  target_include_directories(${id} SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include)
  target_compile_options(${id} PRIVATE -Os)
  target_link_libraries(${id} PRIVATE binding)
  set_target_properties(${id} PROPERTIES RUNTIME_OUTPUT_DIRECTORY split)
  add_dependencies(split_cores ${id})
endforeach()
