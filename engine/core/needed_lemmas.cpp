#include "core/needed_lemmas.hpp"

namespace clausewise {

Proof needed_lemmas(const Proof& proof, ClauseId first_lemma) {
  const uint32_t count = proof.lemmas.size();
  std::vector<bool> is_needed(count);
  is_needed.back() = true;
  for (uint32_t lemma = count; lemma-- > 0;) {
    if (!is_needed[lemma]) continue;
    for (const ClauseId hint : proof.hints[lemma]) {
      if (hint >= first_lemma) is_needed[hint - first_lemma] = true;
    }
  }

  Proof result;
  std::vector<ClauseId> new_id(count);
  std::vector<ClauseId> hints;
  for (uint32_t lemma = 0; lemma < count; ++lemma) {
    if (!is_needed[lemma]) continue;
    new_id[lemma] = first_lemma + result.lemmas.size();
    hints.clear();
    for (const ClauseId hint : proof.hints[lemma])
      hints.push_back(hint < first_lemma ? hint : new_id[hint - first_lemma]);
    result.lemmas.add(proof.lemmas[lemma]);
    result.hints.add(hints);
  }
  return result;
}

}  // namespace clausewise
