#include "core/data/reading/decisions.h"

#include "core/base/names_of.h"
#include "core/base/text.h"
#include "core/data/names.h"

#include <algorithm>

namespace epifront::reading {

std::optional<std::string> Decisions::given(const std::string& name) const {
    const auto found = overrides.find(name);
    return found == overrides.end() ? std::nullopt : std::optional(found->second);
}

Result<std::string> Decisions::choose(const std::string& name, const std::string& inferred,
                                      const std::vector<std::string>& options) {
    const auto wanted = given(name);
    std::erase_if(made, [&](const Choice& earlier) { return earlier.name == name; });
    Choice& choice = made.emplace_back(Choice{name, wanted.value_or(inferred), options, wanted.has_value()});
    if (!wanted || options.empty() || std::find(options.begin(), options.end(), *wanted) != options.end())
        return choice.value;
    for (const std::string& option : options)
        if (nameKey(option) == nameKey(*wanted))
            return choice.value = option;
    return failAt(at(), "\"%1\" is no choice for %2. The choices are: %3.", *wanted, name, joined(options));
}

Result<std::string> Decisions::ask(Question open, std::size_t line) {
    auto answer = choose(open.choice, "", namesOf(open.answers, &Question::Answer::value));
    if (given(open.choice))
        return answer;
    question = std::move(open);
    return Failure(Error{question->text, at(line)});
}

} // namespace epifront::reading
