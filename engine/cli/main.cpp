// The command line: reads a file, makes one call, and prints the result.
#include <unistd.h>

#include <CLI/CLI.hpp>
#include <iostream>

#include "api/clausewise.hpp"
#include "api/json.hpp"
#include "cli/backdoor_text.hpp"
#include "cli/certificate_files.hpp"
#include "cli/encoding_text.hpp"
#include "cli/forms_text.hpp"
#include "cli/huge_pages.hpp"
#include "cli/input_file.hpp"
#include "cli/plain_text.hpp"

namespace clausewise::cli {
namespace {

constexpr int kYes = 10;
constexpr int kNo = 20;
constexpr int kFailure = 1;
/// With the verdict at both ends, they fit on one screen.
constexpr uint32_t kStepsInPlainText = 14;
/// In place of a file's name.
constexpr const char* kSecondFormula = "<second formula>";

template <class Field>
void add_flag(CLI::App& command, const std::string& name, Field& field, const std::string& help) {
  if constexpr (std::is_same_v<Field, bool>) {
    command.add_flag(name, field, help);
  } else if constexpr (std::is_same_v<Field, Literals>) {
    command.add_option(name, field, help)->delimiter(',')->allow_extra_args(false);
  } else if constexpr (std::is_same_v<Field, std::vector<std::string>>) {
    command.add_option(name, field, help)->delimiter(',')->type_name("CLASS");
  } else if constexpr (std::is_same_v<Field, std::optional<bool>>) {
    command
        .add_option_function<std::string>(
            name, [&field](const std::string& word) { field = word == "yes"; }, help)
        ->transform(CLI::IsMember({"yes", "no"}, CLI::ignore_case));
  } else if constexpr (requires { field.has_value(); }) {
    using Value = typename Field::value_type;
    command.add_option_function<Value>(
        name, [&field](const Value& value) { field = value; }, help);
  } else {
    command.add_option(name, field, help)->capture_default_str();
  }
}

class Program {
 public:
  Program() {
    app_.require_subcommand(1);
    app_.set_version_flag("--version", CLAUSEWISE_VERSION);
    app_.footer(
        "solve, member and equivalent exit with 10 for yes, 20 for no and 0 for unknown. Bad input exits with 1.");

    for_each_call([&](auto call) { add_command(call); });
    CLI::App& solving = *app_.get_subcommand("solve");
    solving.add_option("--proof", certificates_.proof, "Write a refutation to this file, as DRAT");
    solving.add_option("--aiger", certificates_.aiger, "Write the winner's strategy to this file, as AIGER");
    solving.add_option("--cnf", certificates_.cnf, "Write the clauses that those two are about to this file");
    app_.get_subcommand("study")->add_option("--output", output_path_,
                                             "Write the first file of the result, such as a circuit, here");
  }

  int main(int count, char** words) {
    try {
      app_.parse(count, words);
      return std::cout.flush() ? status_ : kFailure;
    } catch (const CLI::ParseError& error) {
      return app_.exit(error) == 0 ? 0 : kFailure;
    } catch (const Error& error) {
      if (error.kind() == Error::Kind::StudyInput)
        path_ = app_.got_subcommand("equivalent") ? kSecondFormula : "--input";
      complain(error.location(), error.what(), error.fix());
    } catch (const std::exception& error) {
      complain({}, unexpected_error(error).what());
    }
    return kFailure;
  }

 private:
  template <auto kFunction>
  void add_command(Call<kFunction> call) {
    const std::string name = call.command;
    if (name.empty()) return;
    CLI::App& command = *app_.add_subcommand(name, call.help);
    command.callback([this, &command] {
      wants_steps_ = command.count("--steps") > 0;
      const bool wants_all = json_ || options_.resolution || options_.tree || options_.latex;
      if (!wants_steps_ && !wants_all) options_.steps = kStepsInPlainText;
      options_.proof = !certificates_.proof.empty();
      options_.aiger = !certificates_.aiger.empty();
      options_.cnf = !certificates_.cnf.empty();
      if constexpr (std::is_invocable_v<decltype(kFunction), std::string, std::string_view, Options>) {
        finish(kFunction(read_file(path_), argument_, options_));
      } else if constexpr (std::is_invocable_v<decltype(kFunction), std::string, Options>) {
        finish(kFunction(read_file(path_), options_));
      } else if constexpr (std::is_invocable_v<decltype(kFunction), Options>) {
        finish(kFunction(options_));
      }
    });
    if constexpr (!std::is_invocable_v<decltype(kFunction), Options>) add_arguments(command, call.argument);
    add_flags(command);
    command.get_option("--steps")->default_str("")->description(
        "The most steps of an explanation; " + std::to_string(kStepsInPlainText) + " by default, and " +
        std::to_string(options_.steps) + " with --json");
  }

  void add_arguments(CLI::App& command, const std::string& argument) {
    if (!argument.empty()) command.add_option(argument, argument_)->required();
    command.add_option("FILE", path_, "A formula, DIMACS, QDIMACS or QCIR, also as .gz or .xz; - for standard input")
        ->required()
        ->each([&](const std::string& path) { options_.file_name = without_packing_suffix(path); });
  }

  void add_flags(CLI::App& command) {
    command.add_flag("--json", json_, "Print the result object");
    for_each_option(options_, [&](const std::string& name, auto& field, const std::vector<OptionFlag>& flags) {
      for (const auto& [owner, help] : flags) {
        if (owner == "*" || owner == command.get_name()) add_flag(command, "--" + name, field, help);
      }
    });
  }

  void complain(const Location& at, const std::string& message, const std::optional<Fix>& fix = std::nullopt) const {
    if (!path_.empty()) std::cerr << (path_ == "-" ? "<stdin>" : path_) << ':' << at.line << ':' << at.column << ": ";
    std::cerr << message << '\n';
    if (fix && fix->text) std::cerr << fix->title << ":\n" << *fix->text << (fix->text->ends_with('\n') ? "" : "\n");
  }

  template <class Result>
  void show(const Result& result) const {
    if (json_) {
      std::cout << to_json(result) << '\n';
      return;
    }
    for (const Warning& warning : result.warnings)
      complain(warning.location, "warning: " + warning.message, warning.fix);
    const Page page{std::cout, isatty(STDOUT_FILENO) == 1, wants_steps_};
    if constexpr (std::is_same_v<Result, Conversion>) {
      print_conversion(page, result);
    } else if constexpr (requires { print(page, result); }) {
      print(page, result);
    }
  }

  void exit_with(const Verdict& verdict) { status_ = !verdict.answer ? 0 : *verdict.answer ? kYes : kNo; }

  template <class Result>
  void finish(const Result& result) const {
    show(result);
  }

  void finish(MemberResult&& result) {
    show(result);
    exit_with(result);
  }

  void finish(EquivalenceResult&& result) {
    show(result);
    path_ = kSecondFormula;
    for (const Warning& warning : json_ ? std::vector<Warning>() : result.second_warnings)
      complain(warning.location, "warning: " + warning.message, warning.fix);
    exit_with(result);
  }

  /// An empty output would read as the empty formula, so a script has to be told that there is none.
  template <class Result>
  requires std::is_same_v<Result, Conversion> || std::is_same_v<Result, GeneratedFormula> ||
      std::is_same_v<Result, EncodeResult>
  void finish(Result&& result) {
    show(result);
    status_ = result.answer == true ? 0 : kFailure;
  }

  void finish(const StudyResult& result) const {
    show(result);
    if (!output_path_.empty() && !result.outputs.empty()) write_file(output_path_, result.outputs[0].text);
  }

  void finish(SolveResult&& result) {
    for (const std::string& remark : write_certificates(certificates_, result)) complain({}, remark);
    show(result);
    exit_with(result);
  }

  CLI::App app_{"Clausewise: the tractable fragments of SAT and QBF", "clausewise"};
  Options options_;
  std::string path_;
  std::string argument_;
  std::string output_path_;
  CertificatePaths certificates_;
  bool json_ = false;
  bool wants_steps_ = false;
  int status_ = 0;
};

}  // namespace
}  // namespace clausewise::cli

int main(int count, char** words) {  // NOLINT(bugprone-exception-escape): only a mistake in the options above throws
  clausewise::cli::ask_for_huge_pages();
  std::ios::sync_with_stdio(false);
  return clausewise::cli::Program().main(count, words);
}
