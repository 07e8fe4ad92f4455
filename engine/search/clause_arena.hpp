// The CDCL solver's clauses, each with its header, in one buffer: visiting a clause costs one cache miss.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "core/cnf.hpp"

namespace clausewise {

/// The offset of a clause in its arena.
using ClauseRef = uint32_t;
constexpr ClauseRef kNoReason = std::numeric_limits<ClauseRef>::max();

class ClauseArena {
 public:
  /// The glue is the number of decision levels that a learned clause spanned, and 0 for a given clause.
  ClauseRef add(Clause clause, ClauseId id, uint32_t glue) {
    const ClauseRef ref = end();
    words_.resize(ref + kHeader);
    words_.insert(words_.end(), clause.begin(), clause.end());
    set(ref, kSize, static_cast<uint32_t>(clause.size()));
    set(ref, kId, id);
    set(ref, kGlue, glue);
    return ref;
  }

  std::span<Lit> operator[](ClauseRef ref) { return {words_.data() + ref + kHeader, get(ref, kSize)}; }
  Clause operator[](ClauseRef ref) const { return {words_.data() + ref + kHeader, get(ref, kSize)}; }

  /// Its id in the proof.
  ClauseId id(ClauseRef ref) const { return get(ref, kId); }
  uint32_t glue(ClauseRef ref) const { return get(ref, kGlue); }

  ClauseRef next(ClauseRef ref) const { return ref + kHeader + get(ref, kSize); }
  ClauseRef end() const { return static_cast<ClauseRef>(words_.size()); }
  size_t bytes() const { return words_.capacity() * sizeof(Lit); }

  /// How often the clause took part in a conflict lately.
  uint32_t uses(ClauseRef ref) const { return get(ref, kUses); }
  void set_uses(ClauseRef ref, uint32_t uses) { set(ref, kUses, uses); }

 private:
  enum Field : uint32_t { kSize, kId, kGlue, kUses, kHeader };

  uint32_t get(ClauseRef ref, Field field) const { return words_[ref + field].index(); }
  void set(ClauseRef ref, Field field, uint32_t value) { words_[ref + field] = Lit::from_index(value); }

  std::vector<Lit> words_;
};

}  // namespace clausewise
