// The record of one reading: the user's overrides going in; choices, notes and a question coming out.
#pragma once

#include "core/base/progress.h"
#include "core/base/result.h"
#include "core/data/choices.h"

#include <optional>

namespace epifront::reading {

struct Decisions {
    std::string file;
    Choices overrides;
    Progress progress;
    std::vector<Choice> made;
    std::vector<Message> notes;
    std::vector<Question> guesses;
    std::optional<Question> question;

    [[nodiscard]] std::optional<std::string> given(const std::string& name) const;
    [[nodiscard]] Place at(std::size_t line = 0) const { return {file, static_cast<int>(line)}; }

    // The override, which must be among the options if there are any, or else what was inferred.
    Result<std::string> choose(const std::string& name, const std::string& inferred,
                               const std::vector<std::string>& options = {});
    // The override if there is one. Otherwise the question is left open and the reading fails with it.
    Result<std::string> ask(Question open, std::size_t line = 0);
};

} // namespace epifront::reading
