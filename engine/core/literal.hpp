// Variables, literals, and the arrays that they index.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace clausewise {

/// Counts from 0. Files and results count from 1: see `number`.
class Var {
 public:
  constexpr Var() = default;
  constexpr explicit Var(uint32_t index) : index_(index) {}

  constexpr uint32_t index() const { return index_; }
  constexpr int number() const { return static_cast<int>(index_) + 1; }
  constexpr auto operator<=>(const Var&) const = default;

 private:
  uint32_t index_ = 0;
};

/// Stored as 2 * variable + sign, so a literal and its negation sort next to each other.
class Lit {
 public:
  constexpr Lit() = default;
  constexpr Lit(Var var, bool value) : index_(2 * var.index() + (value ? 0 : 1)) {}

  static constexpr Lit from_index(uint32_t index) { return {Var(index / 2), index % 2 == 0}; }
  static constexpr Lit from_number(int number) {
    return {Var(static_cast<uint32_t>(number > 0 ? number : -number) - 1), number > 0};
  }

  constexpr Var var() const { return Var(index_ / 2); }
  constexpr bool is_positive() const { return index_ % 2 == 0; }
  constexpr uint32_t index() const { return index_; }
  constexpr int number() const { return is_positive() ? var().number() : -var().number(); }

  constexpr Lit negated_if(bool condition) const {
    Lit result;
    result.index_ = index_ ^ static_cast<uint32_t>(condition);
    return result;
  }
  constexpr Lit operator~() const { return negated_if(true); }
  constexpr auto operator<=>(const Lit&) const = default;

 private:
  uint32_t index_ = 0;
};

constexpr Lit positive(Var var) { return {var, true}; }
constexpr Lit negative(Var var) { return {var, false}; }

/// The first `count` variables, for range-based loops.
class Variables {
 public:
  struct Iterator {
    uint32_t index;
    Var operator*() const { return Var(index); }
    void operator++() { ++index; }
    bool operator==(const Iterator&) const = default;
  };

  explicit Variables(uint32_t count) : count_(count) {}
  static Iterator begin() { return {0}; }
  Iterator end() const { return {count_}; }

 private:
  uint32_t count_;
};

/// An array that only a `Key` can index. Its size is always given in variables.
template <class Key, class Value, size_t kKeysPerVariable>
class KeyedArray {
 public:
  KeyedArray() = default;
  explicit KeyedArray(uint32_t variable_count, const Value& initial = Value())
      : values_(variable_count * kKeysPerVariable, initial) {}

  decltype(auto) operator[](Key key) { return values_[key.index()]; }
  decltype(auto) operator[](Key key) const { return values_[key.index()]; }

  uint32_t variable_count() const { return static_cast<uint32_t>(values_.size() / kKeysPerVariable); }
  void resize(uint32_t variable_count, const Value& initial = Value()) {
    values_.resize(variable_count * kKeysPerVariable, initial);
  }
  bool operator==(const KeyedArray&) const = default;

 private:
  std::vector<Value> values_;
};

template <class Value>
using VarMap = KeyedArray<Var, Value, 1>;
template <class Value>
using LitMap = KeyedArray<Lit, Value, 2>;

/// A value for every variable.
using Assignment = VarMap<bool>;

inline bool holds(const Assignment& assignment, Lit lit) { return assignment[lit.var()] == lit.is_positive(); }

}  // namespace clausewise
