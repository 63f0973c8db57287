qualopt_header_library(nlohmann json.hpp)

if(EMSCRIPTEN)
  # The download matters more than speed at the JSON edge, and the other way round in the solvers.
  set(edge_options -Os)
  # Older Emscriptens take -Os to forbid even one-line inlining. Optimising at the link would merge the parser into a
  # few large functions, which a first call then has to run unoptimised.
  set(cell_options -Os -sINLINING_LIMIT=0 -fno-lto)
elseif(QUALOPT_SANITIZE AND NOT QUALOPT_FUZZ)
  # The tests spend their time in the solvers, and instrumented code is slow to optimise.
  set(edge_options -O0)
  set(cell_options -O0)
endif()

# Sources that are compiled together, as the target qualopt_<name>. A program links only the parts that it needs.
function(qualopt_part name)
  cmake_parse_arguments(PARSE_ARGV 1 part "" "" "SOURCES;OPTIONS")
  add_library(qualopt_${name} OBJECT EXCLUDE_FROM_ALL ${part_SOURCES})
  target_compile_options(qualopt_${name} PRIVATE ${part_OPTIONS} ${QUALOPT_COVERAGE})
  target_compile_definitions(qualopt_${name} PRIVATE JSON_NO_IO)
  target_include_directories(qualopt_${name} PRIVATE . include ${CMAKE_CURRENT_BINARY_DIR})
  target_include_directories(qualopt_${name} SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include)
  target_sources(qualopt PRIVATE $<TARGET_OBJECTS:qualopt_${name}>)
endfunction()

add_library(qualopt STATIC)
add_library(qualopt::qualopt ALIAS qualopt)
target_compile_features(qualopt PUBLIC cxx_std_20)
target_include_directories(qualopt PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)

# These few touch every cell of a case.
set(cells engine/feed.cpp engine/parse.cpp schema/json.cpp schema/keys.cpp schema/node.cpp schema/record.cpp
          schema/validate.cpp schema/write.cpp)
foreach(folder common schema engine)
  file(GLOB ${folder} RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS ${folder}/*.cpp)
  list(REMOVE_ITEM ${folder} ${cells} engine/registry.cpp)
endforeach()
qualopt_part(engine SOURCES ${engine} OPTIONS ${edge_options})
qualopt_part(cells SOURCES ${cells} OPTIONS ${cell_options})
qualopt_part(schema SOURCES ${schema} OPTIONS ${edge_options})
qualopt_part(registry SOURCES engine/registry.cpp OPTIONS ${edge_options})
qualopt_part(common SOURCES ${common})
file(GLOB sampling CONFIGURE_DEPENDS sampling/*.cpp)
file(GLOB sampling_edge CONFIGURE_DEPENDS sampling/edge/*.cpp)
qualopt_part(sampling SOURCES ${sampling})
qualopt_part(sampling_edge SOURCES ${sampling_edge} OPTIONS ${edge_options})

set(registry "")
foreach(model IN LISTS QUALOPT_MODELS)
  file(GLOB edge CONFIGURE_DEPENDS models/${model}/edge/*.cpp)
  file(GLOB mathematics CONFIGURE_DEPENDS models/${model}/*.cpp models/${model}/search/*.cpp)
  qualopt_part(${model} SOURCES ${mathematics})
  # A model's mathematics can be built and tested before it has an edge.
  if(edge)
    qualopt_part(${model}_edge SOURCES ${edge} OPTIONS ${edge_options})
    string(APPEND registry "QUALOPT_MODEL(${model})\n")
  endif()
endforeach()
file(CONFIGURE OUTPUT models.inc CONTENT "${registry}")

if(NOT EMSCRIPTEN)
  # For find_package(qualopt). The library depends on nothing, so its exported target is the whole configuration.
  include(GNUInstallDirs)
  include(CMakePackageConfigHelpers)
  set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/qualopt)
  write_basic_package_version_file(qualopt-config-version.cmake COMPATIBILITY SameMajorVersion)
  install(TARGETS qualopt EXPORT qualopt INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(DIRECTORY include/ TYPE INCLUDE)
  install(EXPORT qualopt NAMESPACE qualopt:: FILE qualopt-config.cmake DESTINATION ${package_folder})
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/qualopt-config-version.cmake DESTINATION ${package_folder})
endif()
