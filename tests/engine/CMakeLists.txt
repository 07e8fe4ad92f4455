file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *.cpp)
add_executable(engine-tests ${test_sources})
target_include_directories(engine-tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(engine-tests PRIVATE clausewise)

# Catch2 2 is one header; Catch2 3 is a library that brings its own main.
find_package(Catch2 REQUIRED)
if(Catch2_VERSION VERSION_LESS 3)
  target_link_libraries(engine-tests PRIVATE Catch2::Catch2)
else()
  target_link_libraries(engine-tests PRIVATE Catch2::Catch2WithMain)
endif()

# The sanitizers are for the engine. The tests are compiled quickly, and brute force runs quickly.
set_source_files_properties(${test_sources} PROPERTIES COMPILE_OPTIONS "-O0;-fno-sanitize=all")
set_source_files_properties(support/definitions.cpp PROPERTIES COMPILE_OPTIONS "-O2;-fno-sanitize=all")
