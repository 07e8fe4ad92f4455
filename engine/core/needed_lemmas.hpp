// Cuts a proof down to what its conclusion rests on.
#pragma once

#include "core/outcome.hpp"

namespace clausewise {

/// The last lemma and those that it depends on, numbered afresh. The first lemma has the id `first_lemma`.
Proof needed_lemmas(const Proof& proof, ClauseId first_lemma);

}  // namespace clausewise
