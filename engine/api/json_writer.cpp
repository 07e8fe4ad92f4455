#include "api/json_writer.hpp"

#include <array>
#include <bit>
#include <nlohmann/json.hpp>

#include "core/batches.hpp"

namespace clausewise {
namespace {

constexpr size_t kMostBytesPerNumber = sizeof("-4294967295");

/// Returns the end. Emscripten's `std::to_chars` is compiled for size, with no inlining.
char* write_number(char* text, int64_t value) {
  if (value < 0) *text++ = '-';
  auto rest = static_cast<uint32_t>(value < 0 ? -value : value);
  char* end = text + 1;
  for (uint64_t power = 10; power <= rest; power *= 10) ++end;
  for (char* digit = end; digit != text; rest /= 10) *--digit = static_cast<char>('0' + rest % 10);
  return end;
}

void append_escape(std::string& json, char32_t unit) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  const std::array escape{
      '\\', 'u', kDigits[unit >> 12], kDigits[unit >> 8 & 15], kDigits[unit >> 4 & 15], kDigits[unit & 15]};
  json.append(escape.data(), escape.size());
}

/// The text is well-formed UTF-8. The library could do this, but calls `snprintf` for each character.
void append_as_ascii(std::string& json, std::string_view text) {
  size_t copied = 0;
  for (size_t at = 0; at < text.size();) {
    const auto lead = static_cast<uint8_t>(text[at++]);
    const int length = std::countl_one(lead);
    if (length == 0) continue;
    json.append(text.data() + copied, at - 1 - copied);
    char32_t character = lead & 0xFFU >> length;
    for (int i = 1; i < length; ++i) character = character << 6 | (static_cast<uint8_t>(text[at++]) & 0x3FU);
    if (character > 0xFFFF) append_escape(json, 0xD800 + ((character - 0x10000) >> 10));
    append_escape(json, character > 0xFFFF ? 0xDC00 + (character & 0x3FF) : character);
    copied = at;
  }
  json.append(text.data() + copied, text.size() - copied);
}

}  // namespace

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
  std::array<char, kMostBytesPerNumber> digits{};
  json_.append(digits.data(), write_number(digits.data(), value) - digits.data());
}

void JsonWriter::numbers(std::span<const int> values) {
  open('[');
  // Emscripten's strings are compiled for size, and make a call for each character that they add one by one.
  std::array<char, 256> buffer{};
  char* next = buffer.data();
  const auto flush = [&] { json_.append(buffer.data(), std::exchange(next, buffer.data()) - buffer.data()); };
  for_each_index(static_cast<uint32_t>(values.size()), [&](uint32_t index) {
    if (next + kMostBytesPerNumber > buffer.data() + buffer.size()) flush();
    if (index > 0) *next++ = ',';
    next = write_number(next, values[index]);
  });
  flush();
  close(']');
}

void JsonWriter::string(std::string_view text) {
  start_value();
  const std::string quoted = nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  if (is_ascii_) return append_as_ascii(json_, quoted);
  json_ += quoted;
}

}  // namespace clausewise
