#pragma once

namespace clausewise::cli {

/// Where it can, puts the heap on huge pages. The solvers jump about in large arrays, and on a million
/// clauses, faulting small pages in and missing the address cache is about a quarter of the time.
void ask_for_huge_pages();

}  // namespace clausewise::cli
