// A command of epifront-cli: a description of its options, and a function from a call to a report.
//
// Parsing, --help, --json, printing and exit codes are done once, in command_line.cpp.
#pragma once

#include "core/base/result.h"
#include "core/base/table.h"
#include "core/base/text.h"

#include <nlohmann/json_fwd.hpp>

#include <functional>
#include <iosfwd>
#include <map>
#include <memory>
#include <optional>

namespace epifront::cli {

struct Option {
    // A value of the wrong type is a wrong call, so a command never sees one.
    enum Type { Flag, Text, Number, Whole, IsoDate };

    std::string name; // "--days"; with no dashes, such as "FILE", it is positional
    Type type = Text;
    std::string valueName; // "N"
    std::string help;
    std::vector<std::string> choices; // if any, the only values allowed
    bool repeats = false;
    bool required = false;
};
using Options = std::vector<Option>;
Options operator+(Options first, const Options& second);

class Call {
public:
    Call(std::map<std::string, std::vector<std::string>> values, std::ostream& err)
        : values_(std::move(values)), err_(err) {}

    // By the option's name, dashes included.
    [[nodiscard]] bool has(const std::string& name) const { return values_.contains(name); }
    [[nodiscard]] std::vector<std::string> all(const std::string& name) const;
    [[nodiscard]] std::optional<std::string> text(const std::string& name) const;
    [[nodiscard]] std::optional<double> number(const std::string& name) const;
    [[nodiscard]] std::optional<int> whole(const std::string& name) const;
    [[nodiscard]] std::optional<Date> date(const std::string& name) const;
    // `names` are in the order of the enumeration.
    template <class Enum>
    [[nodiscard]] std::optional<Enum> choice(const std::string& name,
                                             const std::vector<std::string>& names) const {
        const Result<int> index = indexOfName(text(name).value_or(""), names);
        return index ? std::optional(Enum(*index)) : std::nullopt;
    }

    void note(const Message& words); // to standard error
    void note(const std::vector<Message>& notes);
    // Return this for a value that is malformed, as against one that is well formed but unusable.
    Failure wrongCall(Failure failure);
    [[nodiscard]] bool wasWrong() const { return wrong_; }

private:
    std::map<std::string, std::vector<std::string>> values_;
    std::ostream& err_;
    bool wrong_ = false;
};

using Json = nlohmann::ordered_json; // include <nlohmann/json.hpp> to build one

// The table is printed as CSV. With --json, or with no table, the object is printed; with no object, that is
// {"rows": [the table's rows as objects]}.
struct Report {
    std::optional<Table> table;
    std::shared_ptr<const Json> object;
    // For a CSV too long to hold at once: gives its next rows, until it gives none.
    std::function<Table()> moreRows;
};
std::shared_ptr<const Json> shared(Json object);
Json rowsOf(const Table& table);

struct Command {
    std::string name;
    std::string summary;
    std::string example; // without the program's name
    Options options;
    std::function<Result<Report>(Call&)> run;
};

// Each file commands/some_name.cpp defines Command someNameCommand(), and the build lists them here.
std::vector<Command> allCommands();

} // namespace epifront::cli
