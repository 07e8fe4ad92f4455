add_executable(module bindings.cpp)
target_link_libraries(module PRIVATE clausewise embind)
target_link_options(module PRIVATE
  -O3 -fwasm-exceptions
  -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=web,worker
  -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sTOTAL_STACK=1MB
  # No eval, so that the module runs under a content security policy.
  -sDYNAMIC_EXECUTION=0)
set_target_properties(module PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Explanations are most of the code and little of the time, so they are compiled for size.
file(GLOB wordy_sources ${PROJECT_SOURCE_DIR}/engine/api/*.cpp)
set_source_files_properties(${wordy_sources} TARGET_DIRECTORY clausewise PROPERTIES COMPILE_OPTIONS -Oz)
