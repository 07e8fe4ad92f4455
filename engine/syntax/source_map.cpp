#include "syntax/source_map.hpp"

#include <algorithm>

namespace clausewise {
namespace {

constexpr size_t kBytesPerCheckpoint = 256;

}  // namespace

Position SourceMap::position(uint32_t byte_offset) {
  const size_t target = std::min<size_t>(byte_offset, text_.size());
  const size_t checkpoint = target / kBytesPerCheckpoint;
  while (checkpoints_.size() <= checkpoint) {
    const size_t end = checkpoints_.size() * kBytesPerCheckpoint;
    checkpoints_.push_back(advance(checkpoints_.back(), end - kBytesPerCheckpoint, end));
  }
  return advance(checkpoints_[checkpoint], checkpoint * kBytesPerCheckpoint, target);
}

Position SourceMap::advance(Position position, size_t from, size_t to) const {
  // Plain ASCII needs only its line feeds counted, in a loop that is vectorised.
  const std::string_view part = text_.substr(from, to - from);
  uint8_t unusual = 0;
  uint16_t line_feeds = 0;
  for (const char byte : part) {
    unusual |= (byte & 0x80) | (byte == '\r' ? 1 : 0);
    line_feeds += byte == '\n' ? 1 : 0;
  }
  if (const auto size = static_cast<uint32_t>(part.size()); unusual == 0) {
    const uint32_t column = line_feeds == 0 ? position.column + size : size - static_cast<uint32_t>(part.rfind('\n'));
    return {position.offset + size, position.line + line_feeds, column};
  }
  for (size_t at = from; at < to; ++at) {
    const auto byte = static_cast<uint8_t>(text_[at]);
    const bool continues_character = (byte & 0xC0U) == 0x80;
    if (continues_character) continue;
    position.offset += byte >= 0xF0 ? 2 : 1;
    ++position.column;
    if (byte == '\n' || (byte == '\r' && !text_.substr(at + 1).starts_with('\n'))) {
      ++position.line;
      position.column = 1;
    }
  }
  return position;
}

}  // namespace clausewise
