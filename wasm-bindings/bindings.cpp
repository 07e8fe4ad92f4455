// Registers the calls of `api/` with embind. Bytes go in and JSON comes out, so JavaScript never
// holds a handle, and every exception becomes a reply here.
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <new>
#include <string>

#include "api/clausewise.hpp"
#include "api/json.hpp"

namespace clausewise {
namespace {

using emscripten::val;

/// `null` and `undefined` leave the default. The wrapper has checked the types.
template <class Value, class Field>
void copy_option(const val& options, const char* key, Field& field) {
  const val value = options[key];
  if (value.isUndefined() || value.isNull()) return;
  if constexpr (std::is_same_v<Value, Literals>) {
    field = emscripten::vecFromJSArray<int>(value);
  } else {
    field = value.as<Value>();
  }
}

Options to_options(const val& given) {
  Options options;
  copy_option<std::string>(given, "syntax", options.syntax);
  copy_option<std::string>(given, "fileName", options.file_name);
  copy_option<double>(given, "timeout", options.timeout);
  copy_option<double>(given, "memory", options.memory);
  copy_option<uint32_t>(given, "steps", options.steps);
  copy_option<std::string>(given, "solver", options.solver);
  copy_option<bool>(given, "valid", options.valid);
  copy_option<bool>(given, "proof", options.proof);
  copy_option<bool>(given, "graph", options.graph);
  copy_option<Literals>(given, "choices", options.choices);
  copy_option<uint32_t>(given, "seed", options.seed);
  copy_option<bool>(given, "quick", options.quick);
  copy_option<uint32_t>(given, "limit", options.limit);
  copy_option<bool>(given, "derivations", options.derivations);
  copy_option<Literals>(given, "derive", options.derive);
  copy_option<std::string>(given, "method", options.method);
  copy_option<std::string>(given, "input", options.input);
  copy_option<Literals>(given, "moves", options.moves);
  if (const val report = given["report"]; !report.isUndefined()) {
    options.on_progress = [report](const Progress& progress) mutable { report(progress.text, progress.seconds); };
  }
  return options;
}

// embind's own strings do not notice when memory has run out, so the large ones are copied by hand.

std::string copy_in(const val& bytes) {
  std::string text(bytes["length"].as<size_t>(), '\0');
  val(emscripten::typed_memory_view(text.size(), reinterpret_cast<uint8_t*>(text.data()))).call<void>("set", bytes);
  return text;
}

val copy_out(const std::string& text) {
  const val bytes(emscripten::typed_memory_view(text.size(), reinterpret_cast<const uint8_t*>(text.data())));
  return val::global("TextDecoder").new_().call<val>("decode", bytes);
}

/// Every call takes the same three arguments, and ignores those that it has no use for.
template <auto kCall>
val reply(const val& bytes, const std::string& argument, const val& options) {
  const auto failure = [](const Error& error) { return copy_out(R"({"error":)" + to_json(error) + "}"); };
  // JavaScript keeps an ASCII string in half the memory, and parses it faster.
  const auto success = [](const auto& result) { return copy_out(to_json(result, Characters::Ascii)); };
  try {
    if constexpr (std::is_invocable_v<decltype(kCall), std::string>) {
      return success(kCall(copy_in(bytes)));
    } else if constexpr (std::is_invocable_v<decltype(kCall), std::string, Options>) {
      return success(kCall(copy_in(bytes), to_options(options)));
    } else {
      return success(kCall(copy_in(bytes), argument, to_options(options)));
    }
  } catch (const Error& error) {
    return failure(error);
  } catch (const std::exception& error) {
    return failure(unexpected_error(error));
  }
}

}  // namespace

EMSCRIPTEN_BINDINGS(clausewise) {
  emscripten::function("decode", &reply<decode_file>);
  emscripten::function("describe", &reply<describe>);
  emscripten::function("solve", &reply<solve>);
  emscripten::function("member", &reply<member>);
  emscripten::function("classify", &reply<classify>);
  emscripten::function("models", &reply<models>);
  emscripten::function("truthTable", &reply<truth_table>);
  emscripten::function("core", &reply<core>);
  emscripten::function("convert", &reply<convert>);
  emscripten::function("implicates", &reply<implicates>);
  emscripten::function("repair", &reply<repair>);
  emscripten::function("run", &reply<run>);
  emscripten::function("eliminate", &reply<eliminate>);
  emscripten::function("study", &reply<study>);
  emscripten::function("play", &reply<play>);
}

}  // namespace clausewise
