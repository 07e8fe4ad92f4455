// Which variable a name stands for. Every quantifier makes a new variable, so moving quantifiers
// later can capture nothing.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "syntax/document.hpp"
#include "syntax/token.hpp"

namespace clausewise {

class Scopes {
 public:
  /// Adds names and warnings to the document as they come up.
  explicit Scopes(Document& document) : document_(document) {}

  /// The variable of the innermost open quantifier with this name, or else a free one.
  Var use(const Token& name);
  Var open(const Token& name);
  void close_innermost();
  bool is_used(Var var) const { return is_used_[var]; }

 private:
  struct Meaning {
    std::optional<Var> current;
    bool was_bound = false;
  };

  Meaning& meaning_of(const Token& name);
  Var new_variable(const Token& name);
  void warn(const Token& name, const std::string& message);

  Document& document_;
  VarMap<bool> is_used_;
  std::unordered_map<std::string, Meaning> meanings_;
  std::vector<std::pair<Meaning*, std::optional<Var>>> hidden_;
};

}  // namespace clausewise
