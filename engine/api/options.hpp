// The options of all calls, and their names in JavaScript and on the command line.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "results/common.hpp"

namespace clausewise {

struct Progress {
  /// "12,000 conflicts", or empty if there is nothing to count yet.
  std::string text;
  double seconds = 0;
};

/// Each call reads the options that concern it.
struct Options {
  /// In seconds.
  static constexpr int kDefaultTimeout = 60;
  static constexpr int kDefaultTimeoutToClassify = 10;

  /// "dimacs", "formula" or "limboole". Empty or "auto" detects it.
  std::string syntax;
  /// A name that ends in ".boole" selects the Limboole syntax.
  std::string file_name;
  /// In seconds.
  std::optional<double> timeout;
  /// In MiB, for the structures that can grow faster than the input.
  double memory = 1024;
  /// The most steps of an explanation.
  uint32_t steps = 1000;
  std::function<void(const Progress&)> on_progress;

  std::string solver = "auto";
  /// Ask whether the formula is true under every assignment.
  bool valid = false;
  bool proof = false;
  /// `solve`: add a refutation in binary steps to an unsatisfiable result.
  bool resolution = false;
  /// `solve`: add the search as a tree, or the game as one.
  bool tree = false;
  /// Return what a picture needs: the scene, and the implication graph if a 2-CNF solver runs.
  bool graph = false;
  /// For the SLUR algorithms: the literals to choose first, and the seed for the rest.
  Literals choices;
  uint32_t seed = 1;

  /// `classify`: leave out the classes that may take exponential time.
  bool quick = false;
  /// `models`: the most to find. `describe` and `run`: the most clauses to list.
  uint32_t limit = 100;
  /// `implicates`: give a derivation of each, or of just this one.
  bool derivations = false;
  std::optional<Literals> derive;
  /// `eliminate`: "poly", "exp" or "all". `member` of "slur" or "pc": "exhaustive", for comparison.
  std::string method;
  /// `study`: the functions or the table that the user typed. `exercise`: the work so far.
  std::string input;
  /// `exercise`: what the lecturer asks for, where the kind leaves that open.
  std::string goal;
  /// `exercise`: add a hint for the next step.
  bool hint = false;
  /// `play`: the user's moves so far, as places in the domain. For clauses those are 0 and 1.
  std::vector<int> moves;
  /// `solve`, `convert`, `truth_table` and `equivalent`: add the refutation, tree, steps or table as LaTeX.
  bool latex = false;
  /// `truth_table`: add a column for each subformula.
  bool subformulas = false;

  /// `generate`: the classes to be in and not to be in, whether to be satisfiable, and the most variables.
  std::vector<std::string> inside = {};
  std::vector<std::string> outside = {};
  std::optional<bool> answer = std::nullopt;
  std::optional<uint32_t> variables = std::nullopt;
  /// `generate`: shrink the formula until no clause can go.
  bool minimal = false;

  /// `solve`: add the winner's strategy as a circuit.
  bool aiger = false;
  /// Of that circuit's variables, also in the study "aiger": "compact" or "qbfcert".
  std::string numbering = "compact";
  /// `solve`: add the clauses that the proof or the circuit is about, even if they are the text itself.
  bool cnf = false;

  /// `classify`: the highest level of the hierarchies to list.
  uint32_t levels = 4;
};

/// A flag of one command, or with "*" of all.
struct OptionFlag {
  std::string command;
  std::string help;
};

/// Calls `visit(name, field, flags)` for each option but `on_progress`. On the command line the name gets two dashes.
template <class Visit>
void for_each_option(Options& options, const Visit& visit) {
  using Flags = std::vector<OptionFlag>;
  const std::string defaults = std::to_string(Options::kDefaultTimeout) + " by default, and " +
                               std::to_string(Options::kDefaultTimeoutToClassify) + " for classify";
  visit("syntax", options.syntax, Flags{{"*", "dimacs, formula or limboole; detected by default"}});
  visit("fileName", options.file_name, Flags{});
  visit("timeout", options.timeout, Flags{{"*", "In seconds; " + defaults}});
  visit("memory", options.memory, Flags{{"*", "The budget for searches, in MiB"}});
  visit("steps", options.steps, Flags{{"*", "The most steps of an explanation"}});
  visit("solver", options.solver, Flags{{"solve", "The algorithm; auto takes the cheapest that applies"}});
  visit("valid", options.valid, Flags{{"solve", "Ask whether it is true under every assignment"}});
  visit("proof", options.proof, Flags{});
  visit("aiger", options.aiger, Flags{});
  const std::string numbering = "Of the circuit: compact, or qbfcert to keep the numbers of the formula";
  visit("numbering", options.numbering, Flags{{"solve", numbering}, {"study", numbering}});
  visit("cnf", options.cnf, Flags{});
  visit("resolution", options.resolution, Flags{{"solve", "Refute it with two parents and a pivot in each step"}});
  visit("tree", options.tree, Flags{{"solve", "Add the search, or the game, as a tree"}});
  visit("graph", options.graph, Flags{});
  visit("seed", options.seed,
        Flags{{"solve", "For the choices of the SLUR algorithms"},
              {"generate", "Another seed gives another formula"},
              {"exercise", "For a generated formula"}});
  visit("choices", options.choices, Flags{{"solve", "Literals for SLUR to choose first, as in --choices=-1,3"}});
  visit("quick", options.quick, Flags{{"classify", "Only the classes that take polynomial time"}});
  visit("levels", options.levels, Flags{{"classify", "The highest level of the hierarchies, from 1 to 30"}});
  visit("limit", options.limit, Flags{{"models", "The most to find"}, {"backdoor", "The most clauses to list"}});
  visit("derivations", options.derivations, Flags{{"implicates", "Derive each of them"}});
  visit("derive", options.derive, Flags{});
  visit("method", options.method,
        Flags{{"member", "exhaustive: decide slur or pc by the truth table alone"},
              {"eliminate", "poly, exp, or all for no quantifiers; poly for Horn clauses and else exp by default"},
              {"exercise", "generate: FILE holds an order for a formula, such as auto"}});
  visit("input", options.input,
        Flags{{"study", "Your functions or your table, with ; between the rows"},
              {"exercise", "Your work so far, with ; between the steps"}});
  visit("goal", options.goal, Flags{{"exercise", "The form or class to reach, such as cnf or horn"}});
  visit("hint", options.hint, Flags{{"exercise", "Add a hint for the next step"}});
  visit("moves", options.moves, Flags{{"play", "Your moves so far, as in --moves=0,1"}});
  visit("latex", options.latex,
        Flags{{"solve", "Print the refutation or the tree as LaTeX"},
              {"convert", "Print the steps to a normal form as LaTeX"},
              {"table", "Print it as LaTeX, with its subformulas"},
              {"equivalent", "Print the table of both as LaTeX"}});
  visit("subformulas", options.subformulas, Flags{{"table", "Add a column for each subformula"}});
  visit("in", options.inside, Flags{{"generate", "The classes that it is in"}});
  visit("not", options.outside, Flags{{"generate", "The classes that it is not in"}});
  visit("answer", options.answer, Flags{{"generate", "yes for a satisfiable formula, no for an unsatisfiable one"}});
  visit("variables", options.variables, Flags{{"generate", "The most that it may have"}});
  visit("minimal", options.minimal, Flags{{"generate", "Shrink it until no clause can go"}});
}

}  // namespace clausewise
