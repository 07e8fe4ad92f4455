// Asks Linux for huge pages behind large arrays. The solvers jump about in them, and on a million
// clauses, faulting small pages in and missing the address cache is a third of the time.
#ifdef __linux__
#include <malloc.h>
#include <sys/mman.h>

#include <cstdlib>
#include <new>

#ifdef __GLIBC__
// Freed pages are kept for the next array, since the kernel would clear them again.
[[maybe_unused]] static const bool kKeepsPages = mallopt(M_MMAP_MAX, 0) != 0 && mallopt(M_TRIM_THRESHOLD, -1) != 0;
#endif

void* operator new(std::size_t size) {
  constexpr std::size_t kHugePage = std::size_t{2} << 20U;
  void* memory = nullptr;
  if (size < kHugePage / 2) {
    memory = std::malloc(size == 0 ? 1 : size);
  } else if (const std::size_t whole = (size + kHugePage - 1) & ~(kHugePage - 1); whole >= size) {
    memory = std::aligned_alloc(kHugePage, whole);
    if (memory != nullptr) madvise(memory, whole, MADV_HUGEPAGE);
  }
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
#endif
