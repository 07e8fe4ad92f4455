// What an algorithm did, in its own order. Solvers take a `Trace*`, which is null when nobody looks.
#pragma once

#include <cstdint>
#include <vector>

#include "core/cnf.hpp"

namespace clausewise {

struct TraceEvent {
  enum class Kind : uint8_t {
    Forced,    ///< `clause` forced `lit`
    Chosen,    ///< the algorithm was free to choose, and set `lit`
    Supposed,  ///< a nested look-ahead set `lit`, and will take it back
    Rejected,  ///< a look-ahead from `lit` ended in a conflict in `clause`
    Undone,    ///< every way to go on from `lit` failed, and it was taken back
    Offered,   ///< after the rule `clause`, `lit` needs the `related` universals
    Sink,      ///< `lit` is made true since it implies nothing false, in a component with `related`
    Copies,    ///< `lit` shares a component with the one `related` universal literal
    Avoids,    ///< `lit` is made true since its negation implies the one `related` universal literal
    Remaining  ///< `lit` was set because its negation had been rejected
  };

  Kind kind;
  Lit lit;
  ClauseId clause = kNoClause;
  std::vector<Lit> related = {};
};

/// Keeps the first `capacity` events and counts the rest.
template <class Event>
class Recording {
 public:
  explicit Recording(size_t capacity) : capacity_(capacity) {}

  void record(const Event& event) {
    if (count_++ < capacity_) events_.push_back(event);
  }
  std::span<const Event> events() const { return events_; }
  std::span<Event> events() { return events_; }
  size_t capacity() const { return capacity_; }
  bool is_full() const { return count_ >= capacity_; }
  /// Counts events that were not worth making, because the recording is full.
  void skip(size_t count) { count_ += count; }
  /// Forgets all that came after there were `count` events.
  void rewind(size_t count) {
    count_ = count;
    if (count < events_.size()) events_.erase(events_.begin() + static_cast<ptrdiff_t>(count), events_.end());
  }
  size_t count() const { return count_; }

 private:
  std::vector<Event> events_;
  size_t capacity_;
  size_t count_ = 0;
};

using Trace = Recording<TraceEvent>;

}  // namespace clausewise
