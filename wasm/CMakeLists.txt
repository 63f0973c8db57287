add_library(binding OBJECT binding.cpp)
target_include_directories(binding PUBLIC ${PROJECT_SOURCE_DIR}/core ${PROJECT_SOURCE_DIR}/core/include)

# Node is left out of the environments, so that the glue imports nothing; the engine passes the binary in.
add_link_options(--bind -Wl,--wrap=strtod ${QUALOPT_STACK} -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker
                 -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH=1 -sINITIAL_MEMORY=32MB
                 -sMAXIMUM_MEMORY=1GB "-sINCOMING_MODULE_JS_API=['wasmBinary','locateFile','printErr']")

# V8 compiles a function when it is first called, and optimises it only between calls. Merging every function into
# its one caller would make a first call compile code that it never runs, and run the rest unoptimised.
add_link_options(-sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=100)

# The package's core, with every model.
add_executable(core $<TARGET_OBJECTS:binding>)
target_link_libraries(core PRIVATE qualopt)

# The site's cores, one a model. Each has a registry of its own, and links no other model.
add_custom_target(all_cores)
add_dependencies(all_cores core)
foreach(model IN LISTS QUALOPT_MODELS)
  if(NOT TARGET qualopt_${model}_edge)
    continue()
  endif()
  string(REPLACE _ - id ${model})
  file(CONFIGURE OUTPUT ${model}/models.inc CONTENT "QUALOPT_MODEL(${model})\n")
  add_library(${model}_registry OBJECT EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/core/engine/registry.cpp)
  target_include_directories(${model}_registry PRIVATE ${PROJECT_SOURCE_DIR}/core ${CMAKE_CURRENT_BINARY_DIR}/${model})
  target_include_directories(${model}_registry SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include)
  target_compile_options(${model}_registry PRIVATE -Os)
  foreach(target ${id} ${id}-quick)
    add_executable(${target} EXCLUDE_FROM_ALL)
    target_link_libraries(${target} PRIVATE ${model}_registry binding qualopt_engine qualopt_cells qualopt_schema
                          qualopt_${model}_edge qualopt_common qualopt_${model})
    if(model IN_LIST QUALOPT_SAMPLING_MODELS)
      target_link_libraries(${target} PRIVATE qualopt_sampling_edge qualopt_sampling)
    endif()
  endforeach()
  set_target_properties(${id} PROPERTIES RUNTIME_OUTPUT_DIRECTORY split)
  add_dependencies(all_cores ${id})
  # For the task `check`. Shrinking the binary and its glue takes most of a link's time.
  target_link_options(${id}-quick PRIVATE -O1)
endforeach()
