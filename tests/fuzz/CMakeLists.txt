# Tracing comparisons would slow the solvers' inner loops, and the mutator knows the names and ranges already.
target_compile_options(qualopt PRIVATE -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp)

add_executable(fuzz_call call_fuzzer.cpp mutator.cpp)
target_include_directories(fuzz_call PRIVATE ${PROJECT_SOURCE_DIR}/core)
target_include_directories(fuzz_call SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include)
target_link_libraries(fuzz_call PRIVATE qualopt)
target_link_options(fuzz_call PRIVATE -fsanitize=fuzzer)
