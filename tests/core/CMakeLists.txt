qualopt_header_library(doctest doctest.h)

add_library(test_main OBJECT EXCLUDE_FROM_ALL main.cpp)
target_include_directories(test_main PUBLIC . ${PROJECT_SOURCE_DIR}/core)
target_include_directories(test_main SYSTEM PUBLIC ${PROJECT_BINARY_DIR}/include)
target_link_libraries(test_main PUBLIC qualopt)

if(EMSCRIPTEN)
  # The same tests on the code that ships, which another compiler has optimised. One program, as linking is slow.
  list(TRANSFORM QUALOPT_MODELS APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS common/*.cpp ${patterns})
  add_executable(test_webassembly EXCLUDE_FROM_ALL ${sources})
  target_compile_options(test_webassembly PRIVATE -O1 -fno-lto)
  target_link_libraries(test_webassembly PRIVATE test_main)
  target_link_options(test_webassembly PRIVATE ${QUALOPT_STACK} -sALLOW_MEMORY_GROWTH=1 -sINITIAL_MEMORY=64MB
                      -sEXIT_RUNTIME=1 -sSINGLE_FILE=1 -sWASM_ASYNC_COMPILATION=0)
  # The project's package.json would make Node read this script as a module.
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/package.json "{}")
  return()
endif()

# One program a folder, so that ctest runs them side by side.
foreach(folder common ${QUALOPT_MODELS})
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(sources)
    add_executable(test_${folder} ${sources})
    target_link_libraries(test_${folder} PRIVATE test_main)
    add_test(NAME ${folder} COMMAND test_${folder})
  endif()
endforeach()

# The library as others use it: the example, built in this tree and again against an installed copy.
if(sampling_plan IN_LIST QUALOPT_MODELS)
  add_subdirectory(${PROJECT_SOURCE_DIR}/core/example example)
  add_test(NAME example COMMAND example)

  set(prefix ${CMAKE_CURRENT_BINARY_DIR}/installed)
  get_directory_property(link_options LINK_OPTIONS)
  list(JOIN link_options " " link_flags)
  add_test(NAME install COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --prefix ${prefix})
  add_test(NAME installed_example
           COMMAND ${CMAKE_CTEST_COMMAND} --build-and-test ${PROJECT_SOURCE_DIR}/core/example ${prefix}/example
                   --build-generator ${CMAKE_GENERATOR}
                   --build-options -DCMAKE_PREFIX_PATH=${prefix} -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}
                                   -DCMAKE_EXE_LINKER_FLAGS=${link_flags}
                   --test-command example)
  set_tests_properties(install PROPERTIES FIXTURES_SETUP installed)
  set_tests_properties(installed_example PROPERTIES FIXTURES_REQUIRED installed)
  set_tests_properties(example installed_example PROPERTIES PASS_REGULAR_EXPRESSION "\"sampleSize\":110[,}]")
endif()
