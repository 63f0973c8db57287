qualopt_header_library(doctest doctest.h)

add_library(test_main OBJECT main.cpp)
target_include_directories(test_main PUBLIC . ${PROJECT_SOURCE_DIR}/core)
target_include_directories(test_main SYSTEM PUBLIC ${PROJECT_BINARY_DIR}/include)
target_link_libraries(test_main PUBLIC qualopt)

# One program a folder, so that ctest runs them side by side.
foreach(folder common ${QUALOPT_MODELS})
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(sources)
    add_executable(test_${folder} ${sources})
    target_link_libraries(test_${folder} PRIVATE test_main)
    add_test(NAME ${folder} COMMAND test_${folder})
  endif()
endforeach()
