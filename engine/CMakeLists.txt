file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER library_sources EXCLUDE REGEX "/engine/cli/[^/]*$")

add_library(clausewise STATIC ${library_sources})
add_library(clausewise::clausewise ALIAS clausewise)
target_include_directories(clausewise PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_features(clausewise PUBLIC cxx_std_20)

# The host's include folder must stay out of a WebAssembly build, so the one header-only library is
# linked into a folder of its own.
find_path(NLOHMANN_PARENT nlohmann/json.hpp REQUIRED NO_CMAKE_FIND_ROOT_PATH
          PATHS /usr/include /usr/local/include /opt/homebrew/include)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/third-party)
file(CREATE_LINK ${NLOHMANN_PARENT}/nlohmann ${PROJECT_BINARY_DIR}/third-party/nlohmann SYMBOLIC)
target_include_directories(clausewise SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/third-party)

if(NOT EMSCRIPTEN)
  find_path(CLI11_PARENT CLI/CLI.hpp REQUIRED)
  add_executable(clausewise-cli cli/main.cpp cli/plain_text.cpp)
  target_link_libraries(clausewise-cli PRIVATE clausewise)
  target_include_directories(clausewise-cli SYSTEM PRIVATE ${CLI11_PARENT})
  target_compile_definitions(clausewise-cli PRIVATE CLAUSEWISE_VERSION="${PROJECT_VERSION}")
  set_target_properties(clausewise-cli PROPERTIES OUTPUT_NAME clausewise RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  # Parsing options is not worth a long compile.
  set_source_files_properties(cli/main.cpp PROPERTIES COMPILE_OPTIONS -O0)
endif()
