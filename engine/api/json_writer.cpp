#include "api/json_writer.hpp"

#include <array>
#include <charconv>
#include <nlohmann/json.hpp>

#include "core/batches.hpp"

namespace clausewise {

void JsonWriter::start_value() {
  if (std::exchange(needs_comma_, true)) json_ += ',';
}

void JsonWriter::open(char bracket) {
  start_value();
  json_ += bracket;
  needs_comma_ = false;
}

void JsonWriter::close(char bracket) {
  json_ += bracket;
  needs_comma_ = true;
}

void JsonWriter::key(const char* name) {
  open('"');
  json_.append(name).append("\":");
}

void JsonWriter::null() {
  start_value();
  json_ += "null";
}

void JsonWriter::boolean(bool value) {
  start_value();
  json_ += value ? "true" : "false";
}

void JsonWriter::number(int64_t value) {
  start_value();
  std::array<char, 20> digits{};
  json_.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr - digits.data());
}

void JsonWriter::numbers(std::span<const int> values) {
  constexpr size_t kMostBytes = sizeof("-2147483648");
  open('[');
  // In place, since the standard library's appending is compiled for size.
  const size_t start = json_.size();
  json_.resize(start + kMostBytes * values.size());
  char* next = json_.data() + start;
  for_each_index(static_cast<uint32_t>(values.size()), [&](uint32_t index) {
    if (index > 0) *next++ = ',';
    next = std::to_chars(next, next + kMostBytes - 1, values[index]).ptr;
  });
  json_.resize(next - json_.data());
  close(']');
}

void JsonWriter::string(std::string_view text) {
  start_value();
  json_ += nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace clausewise
