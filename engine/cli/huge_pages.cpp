#include "cli/huge_pages.hpp"

#include <cstdlib>

#if defined(__linux__) && defined(__GLIBC__)
#include <malloc.h>
#include <sys/mman.h>

void clausewise::cli::ask_for_huge_pages() {
  constexpr size_t kHugePage = size_t{2} << 20U;
  constexpr size_t kStretch = 256 * kHugePage;
  // Everything comes from one heap that never shrinks, so the advice on this stretch outlives the block.
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
  void* const stretch = std::aligned_alloc(kHugePage, kStretch);
  if (stretch != nullptr) madvise(stretch, kStretch, MADV_HUGEPAGE);
  std::free(stretch);
}
#else
void clausewise::cli::ask_for_huge_pages() {}
#endif
