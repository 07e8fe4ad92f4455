// Literals and tables as plain text.
#pragma once

#include <cstdlib>
#include <ostream>
#include <string>

#include "api/results.hpp"

namespace clausewise::cli {

inline std::string name_of(const Report& report, int literal) {
  const auto number = static_cast<size_t>(std::abs(literal));
  return report.names ? (*report.names)[number - 1] : std::to_string(number);
}

inline std::string literal_text(const Report& report, int literal) {
  return (literal < 0 ? "¬" : "") + name_of(report, literal);
}

inline void print_values(std::ostream& out, const Literals& literals) {
  constexpr size_t kLineLength = 70;
  std::string line = "v";
  for (const int literal : literals) {
    if (line.size() > kLineLength) {
      out << line << '\n';
      line.resize(1);
    }
    line += ' ';
    line += std::to_string(literal);
  }
  out << line << " 0\n";
}

inline void print_tables(std::ostream& out, const std::vector<ResultTable>& tables) {
  const auto print_row = [&](const std::vector<std::string>& cells) {
    for (size_t i = 0; i < cells.size(); ++i) out << cells[i] << (i + 1 < cells.size() ? '\t' : '\n');
  };
  for (const ResultTable& table : tables) {
    out << '\n' << table.title << (table.note.empty() ? "" : ". ") << table.note << '\n';
    print_row(table.columns);
    for (const std::vector<std::string>& row : table.rows) print_row(row);
  }
}

}  // namespace clausewise::cli
