add_executable(fuzz-readers readers.cpp)
target_link_libraries(fuzz-readers PRIVATE clausewise)
target_link_options(fuzz-readers PRIVATE -fsanitize=fuzzer)
