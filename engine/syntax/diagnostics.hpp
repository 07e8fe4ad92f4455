// Places in the text, and what the readers have to say about them.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace clausewise {

/// Byte offsets into the decoded text: `from` is included, `to` is not.
struct Span {
  uint32_t from = 0;
  uint32_t to = 0;
};

/// Something forgiven that might have changed the meaning.
struct Remark {
  Span span;
  std::string message;
};

class SyntaxError : public std::runtime_error {
 public:
  SyntaxError(Span span, const std::string& message) : std::runtime_error(message), span_(span) {}
  Span span() const { return span_; }

 private:
  Span span_;
};

constexpr size_t kMaxTextBytes = size_t{256} * 1024 * 1024;
constexpr uint32_t kMaxVariables = 20'000'000;
constexpr uint32_t kMaxNesting = 100'000;

SyntaxError too_many_variables(Span span);

/// The user's text in quotation marks, shortened if long.
std::string in_quotes(std::string_view text);

/// "1,234".
std::string with_separators(uint64_t number);

/// "1 clause", "1,234 clauses".
std::string counted(uint64_t number, std::string_view noun);

}  // namespace clausewise
