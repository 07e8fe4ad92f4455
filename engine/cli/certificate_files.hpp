// The files that `solve` writes beside its answer.
#pragma once

#include <string>

#include "api/results.hpp"

namespace clausewise::cli {

/// Empty for a file that was not asked for.
struct CertificatePaths {
  std::string proof;
  std::string aiger;
  std::string cnf;
};

/// Throws an Error.
void write_file(const std::string& path, const std::string& content);

/// Moves each text from the result to its file. Clauses that a proof or a circuit needs, and that have no path, go
/// beside it. Returns what the user has to be told.
std::vector<std::string> write_certificates(const CertificatePaths& paths, SolveResult& result);

}  // namespace clausewise::cli
