#include "core/base/text.h"
#include "core/data/reading/calendar.h"
#include "core/data/reading/numbers.h"
#include "tests/fuzz/promises.h"
#include "tests/fuzz/targets.h"

#include <cmath>
#include <set>

namespace epifront::fuzz {

void dates(std::string_view input) {
    using namespace reading;
    const std::vector<std::string> lines = split(input, '\n');
    std::vector<WrittenDate> written;
    std::set<std::string> seen;
    for (std::size_t i = 1; i < lines.size(); ++i) {
        for (const char decimal : {'.', ','})
            require(std::isfinite(numberIn(lines[i], decimal).value_or(0)), "a number is finite");
        if (const Stamp stamp = stampOf(lines[i]);
            stamp.form != Stamp::Form::None && seen.insert(lines[i]).second)
            written.push_back({lines[i], i, stamp});
    }
    if (written.empty())
        return;

    const Senses heading = headingOf(lines.front()).senses;
    Decisions decisions;
    auto settled = settleDates(written, heading, decisions);
    while (!accepted(settled)) {
        if (!decisions.question)
            return;
        const Question question = *std::exchange(decisions.question, {});
        const std::string answer = question.answers.empty() ? "2020" : question.answers.back().value;
        require(decisions.overrides.emplace(question.choice, answer).second,
                "an answer settles its question");
        settled = settleDates(written, heading, decisions);
    }
    require(settled->size() == written.size(), "each cell has a date");
    for (std::size_t i = 0; i < written.size(); ++i) {
        const Date date = (*settled)[i];
        require(Date::fromIso(date.iso()) == date, "a date is written and reads back");
        require(Date::fromIso(written[i].text).value_or(date) == date, "an ISO date is read as itself");
    }

    Decisions confirmed;
    for (const Choice& choice : decisions.made)
        if (!choice.value.empty())
            confirmed.overrides[choice.name] = choice.value;
    const auto again = settleDates(written, heading, confirmed);
    require(again && *again == *settled, "choosing what was inferred changes nothing");
}

} // namespace epifront::fuzz
