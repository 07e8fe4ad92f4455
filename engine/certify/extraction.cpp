#include "certify/extraction.hpp"

#include <algorithm>

#include "certify/decision_list.hpp"
#include "certify/subproof.hpp"

namespace clausewise {
namespace {

class Extraction {
 public:
  Extraction(const GameRecord& record, bool for_exists, CircuitStrategy& strategy, ProofWriter& writer, Budget& budget)
      : record_(record),
        clauses_(record.game.matrix),
        blocks_(record.game.prefix.blocks()),
        for_exists_(for_exists),
        strategy_(strategy),
        writer_(writer),
        budget_(budget),
        occurrences_(clauses_),
        satisfied_(clauses_.size(), {writer.constant(false)}),
        owned_by_(blocks_.size()),
        ending_in_(blocks_.size()) {
    for (ClauseId id = 0; id < clauses_.size(); ++id) {
      owned_by_[owner_of(record.game, id)].push_back(id);
      uint32_t last = 0;
      for (const Lit lit : clauses_[id]) last = std::max(last, record.game.prefix.depth(lit.var()) - 1);
      ending_in_[last].push_back(id);
    }
  }

  void run() {
    for (uint32_t block = 0; block < blocks_.size(); ++block) {
      if ((blocks_[block].quantifier == Quantifier::Exists) == for_exists_) {
        reply_in(block);
      } else {
        append(since_last_reply_, pass(block));
      }
    }
    if (!for_exists_) Subproof(writer_, since_last_reply_, {}, budget_).conclude(writer_.constant(false), {});
  }

  Fact fact_that_it_holds(ClauseId id) {
    return writer_.derive(wires_in(strategy_, clauses_[id]), satisfied_[id].gates);
  }

 private:
  void reply_in(uint32_t block) {
    std::vector<const Reply*> replies;
    for (const Reply& reply : record_.replies[block]) replies.push_back(&reply);
    const std::vector<Reply> finishing = finishing_replies(block);
    for (const Reply& reply : finishing) replies.push_back(&reply);
    DecisionList list = keep_those_needed(replies);

    for (size_t place = 0; place < blocks_[block].variables.size(); ++place) {
      budget_.spend(replies.size());
      std::vector<bool> values(replies.size());
      for (size_t i = 0; i < replies.size(); ++i) values[i] = replies[i]->move[place];
      const Var var = blocks_[block].variables[place];
      if (var.index() < strategy_.wires.variable_count()) strategy_.wires[var] = list.choose(values);
    }
    Facts gates = pass(block);
    since_last_reply_.clear();
    if (!writer_.is_proving()) return;

    std::vector<Subcircuit> goals;
    goals.reserve(replies.size());
    for (const Reply* reply : replies) goals.push_back(as_the_winner_wants(reply->after));
    since_last_reply_ = list.prove_by_cases(goals, gates).gates;
    if (!for_exists_) return;
    const Subcircuit owned = as_the_winner_wants(owned_by_[block]);
    append(gates, owned.gates);
    list.prove_by_cases(std::vector(replies.size(), Subcircuit{owned.wire}), gates);
    writer_.split(owned);
  }

  /// Settles that one of the replies applies, and drops those that this does not take.
  DecisionList keep_those_needed(std::vector<const Reply*>& replies) {
    std::vector<Subcircuit> conditions;
    std::vector<Lit> cases;
    for (const Reply* reply : replies) {
      conditions.push_back(as_the_winner_wants(reply->before));
      cases.push_back(conditions.back().wire);
      append(since_last_reply_, conditions.back().gates);
      writer_.require_memory(2 * sizeof(Fact) * since_last_reply_.capacity());
    }
    Subproof some_case(writer_, since_last_reply_, cases, budget_);
    const std::vector<uint32_t>& needed = some_case.needed();
    std::vector<Subcircuit> kept;
    for (const uint32_t place : needed) {
      replies[kept.size()] = replies[place];
      kept.push_back(std::move(conditions[place]));
    }
    replies.resize(kept.size());

    DecisionList list(writer_, std::move(kept));
    const Disjunction& applies = list.applies();
    Facts implications;
    for (size_t i = 0; i < needed.size(); ++i)
      implications.push_back(writer_.derive({~cases[needed[i]], applies.wire()}, applies.gates_above(i)));
    some_case.conclude(applies.wire(), implications);
    return list;
  }

  /// The search stops at a clause's last existential. If it is unsatisfied then, ∀ still has to make the rest false.
  std::vector<Reply> finishing_replies(uint32_t block) {
    std::vector<Reply> replies;
    if (for_exists_ || block == 0) return replies;
    unfinished_.insert(unfinished_.end(), owned_by_[block - 1].begin(), owned_by_[block - 1].end());
    const auto is_to_come = [&](Lit lit) { return record_.game.prefix.depth(lit.var()) > block; };
    std::erase_if(unfinished_,
                  [&](ClauseId id) { return std::none_of(clauses_[id].begin(), clauses_[id].end(), is_to_come); });
    for (const ClauseId id : unfinished_) {
      budget_.spend(10 * blocks_[block].variables.size());
      Reply& reply = replies.emplace_back(Reply{{id}, {}, {id}});
      for (const Var var : blocks_[block].variables) {
        const std::span<const ClauseId> negated_in = occurrences_[negative(var)];
        reply.move.push_back(std::binary_search(negated_in.begin(), negated_in.end(), id));
      }
      writer_.require_memory(replies.size() * reply.bytes());
    }
    return replies;
  }

  /// Takes the block's moves into `satisfied_`, and returns the gates for that.
  Facts pass(uint32_t block) {
    Facts gates;
    for (const Var var : blocks_[block].variables) {
      for (const Lit lit : {positive(var), negative(var)}) {
        for (const ClauseId id : occurrences_[lit]) {
          Subcircuit& clause = satisfied_[id];
          const auto known = static_cast<ptrdiff_t>(clause.gates.size());
          clause.wire = writer_.either(clause.wire, strategy_.wire(lit), clause.gates);
          gates.insert(gates.end(), clause.gates.begin() + known, clause.gates.end());
        }
      }
    }
    if (for_exists_) return gates;
    for (const ClauseId id : ending_in_[block]) {
      Facts facts = satisfied_[id].gates;
      facts.push_back(writer_.given(wires_in(strategy_, clauses_[id]), record_.elimination.kept[id]));
      writer_.derive({satisfied_[id].wire}, facts);
    }
    return gates;
  }

  /// That all these clauses are satisfied so far or, for ∀, that none is. They are paired by the bits of their
  /// ids, so that similar sets share most of their gates.
  Subcircuit as_the_winner_wants(const std::vector<ClauseId>& clauses) {
    std::vector<std::pair<ClauseId, Lit>> parts;
    parts.reserve(clauses.size());
    for (const ClauseId id : clauses) parts.emplace_back(id, satisfied_[id].wire.negated_if(!for_exists_));
    std::sort(parts.begin(), parts.end());
    Facts gates;
    while (parts.size() > 1) {
      size_t count = 0;
      for (const auto& [key, wire] : parts) {
        if (count > 0 && parts[count - 1].first == key / 2) {
          parts[count - 1].second = writer_.both(parts[count - 1].second, wire, gates);
        } else {
          parts[count++] = {key / 2, wire};
        }
      }
      parts.resize(count);
    }
    return {parts.empty() ? writer_.constant(true) : parts[0].second, std::move(gates)};
  }

  const GameRecord& record_;
  const Cnf& clauses_;
  const std::vector<Prefix::Block>& blocks_;
  bool for_exists_;
  CircuitStrategy& strategy_;
  ProofWriter& writer_;
  Budget& budget_;
  Occurrences occurrences_;
  /// For each clause, that the blocks passed so far satisfy it.
  std::vector<Subcircuit> satisfied_;
  /// By block: the clauses whose last existential is in it, and those whose last literal is.
  std::vector<std::vector<ClauseId>> owned_by_;
  std::vector<std::vector<ClauseId>> ending_in_;
  /// The clauses that have only universals to come.
  std::vector<ClauseId> unfinished_;
  /// The gates from what the last reply has achieved, which is settled, to the clauses as they are now.
  Facts since_last_reply_;
};

}  // namespace

Facts extract_skolem_functions(const GameRecord& record, CircuitStrategy& strategy, ProofWriter& writer,
                               Budget& budget) {
  for (const Var var : Variables(strategy.wires.variable_count())) {
    if (record.game.prefix.is_free(var)) strategy.wires[var] = writer.constant(false);
  }
  Extraction extraction(record, true, strategy, writer, budget);
  extraction.run();
  Facts facts;
  for (ClauseId id = 0; id < record.game.matrix.size(); ++id) facts.push_back(extraction.fact_that_it_holds(id));
  return facts;
}

void extract_herbrand_functions(const GameRecord& record, CircuitStrategy& strategy, ProofWriter& writer,
                                Budget& budget) {
  Extraction(record, false, strategy, writer, budget).run();
}

std::vector<Lit> wires_in(const CircuitStrategy& strategy, Clause clause) {
  std::vector<Lit> wires;
  wires.reserve(clause.size());
  for (const Lit lit : clause) wires.push_back(strategy.wire(lit));
  return wires;
}

}  // namespace clausewise
