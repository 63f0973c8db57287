cmake_minimum_required(VERSION 3.20)
project(qualopt_example LANGUAGES CXX)

# After add_subdirectory(path/to/qualopt) the target is there already; otherwise it comes from `cmake --install`.
if(NOT TARGET qualopt::qualopt)
  find_package(qualopt REQUIRED)
endif()

add_executable(example main.cpp)
target_link_libraries(example PRIVATE qualopt::qualopt)
