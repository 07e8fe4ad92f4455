// Appends JSON to a string as it goes: a tree of a million literals would take longer to build than
// the formula takes to solve.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace clausewise {

class JsonWriter {
 public:
  explicit JsonWriter(bool is_ascii) : is_ascii_(is_ascii) {}

  /// '{' or '['.
  void open(char bracket);
  void close(char bracket);
  /// Needs no escaping.
  void key(const char* name);

  void null();
  void boolean(bool value);
  /// Of at most 32 bits, apart from the sign.
  void number(int64_t value);
  void numbers(std::span<const int> values);
  /// Bytes that are not UTF-8 become U+FFFD.
  void string(std::string_view text);

  std::string take() && { return std::move(json_); }

 private:
  void start_value();

  bool is_ascii_;
  std::string json_;
  bool needs_comma_ = false;
};

}  // namespace clausewise
