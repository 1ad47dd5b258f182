#include "core/data/reading/layout.h"

#include "core/base/text.h"
#include "core/data/names.h"

#include <algorithm>
#include <set>

namespace epifront::reading {
namespace {

enum class ColumnUse { Unused, Label, Population, Values };

ColumnUse useOf(const Profile& profile, bool headed) {
    const Heading& heading = profile.heading;
    if (heading.has(Sense::Ignored) && !heading.has({measureSenses, placeSenses}) &&
        heading.unknownWords == 0)
        return ColumnUse::Unused;
    const bool identifies = heading.has({Sense::Code, Sense::Identifier});
    if (!profile.numeric() && !(heading.has(roleSenses) && profile.numbers > 0 && !identifies)) {
        const bool unique = profile.rows > 30 && profile.distinct > 0.95 * static_cast<double>(profile.rows);
        return unique && heading.has(Sense::Identifier) && !heading.has(placeSenses) ? ColumnUse::Unused
                                                                                     : ColumnUse::Label;
    }
    if (heading.has(measureSenses))
        return heading.has(Sense::Identifier) && profile.distinct == profile.rows &&
                       heading.unknownWords == 0 && !heading.has(Sense::Filler)
                   ? ColumnUse::Unused
                   : ColumnUse::Values;
    if (heading.has(Sense::Population))
        return ColumnUse::Population;
    if (heading.text.empty()
            ? headed
            : heading.has({Sense::Identifier, Sense::Count}) && profile.running && profile.column == 0)
        return ColumnUse::Unused;
    if (heading.has(Sense::Code) ||
        (heading.unknownWords == 0 && !heading.has(Sense::Count) &&
         heading.has({placeSenses, Sense::Identifier, Sense::Age, Sense::Stratum})))
        return profile.distinct == profile.rows && profile.rows > 30 && !heading.has(placeSenses) &&
                       heading.has(Sense::Identifier)
                   ? ColumnUse::Unused
                   : ColumnUse::Label;
    if (heading.has(Sense::Age) && !agesIn(heading.text) && !heading.has(seriesSenses) &&
        profile.distinct < 25)
        return ColumnUse::Label;
    const bool timeOnly = heading.has({timeSenses, Sense::Incidental}) && heading.text.size() > 2 &&
                          !heading.has({Sense::New, Sense::Total, Sense::Cumulative}) &&
                          !agesIn(heading.text);
    return timeOnly ? ColumnUse::Unused : ColumnUse::Values;
}

// The series that a title or a file's name speaks of, as "deaths" in time_series_covid19_deaths_global.
Heading seriesNamedIn(const std::vector<std::string>& texts) {
    for (const std::string& text : texts) {
        const Heading whole = headingOf(text);
        if (!whole.has(measureSenses) ||
            (whole.has(Sense::Deaths) && foldedName(text).find("cases") != std::string::npos))
            continue;
        std::vector<std::string> words;
        for (const std::string_view word : wordsOf(text))
            if (word.size() > 2 &&
                headingOf(word).has({measureSenses, Sense::Cumulative, Sense::New, Sense::Level}) &&
                whole.has(headingOf(word).senses))
                words.emplace_back(word);
        if (!words.empty())
            return headingOf(joined(words, " "));
    }
    return {};
}

// Finds a layout's slices and measures by name while its columns are added.
class Slicer {
public:
    explicit Slicer(Layout& layout) : layout_(layout) {}

    void add(const Slice& key, std::size_t column, const std::string& measureName) {
        const auto [named, unseen] = measures_.emplace(nameKey(measureName), layout_.measures.size());
        const std::size_t measure = named->second;
        if (unseen)
            layout_.measures.push_back(headingOf(measureName));
        const auto [at, added] = slices_.emplace(key.date + '\n' + key.label, layout_.slices.size());
        if (added || filled_.contains({at->second, measure})) {
            at->second = layout_.slices.size();
            layout_.slices.push_back(key);
        }
        filled_.emplace(at->second, measure);
        layout_.slices[at->second].values.push_back({column, measure});
    }

private:
    Layout& layout_;
    std::map<std::string, std::size_t> measures_;
    std::map<std::string, std::size_t> slices_;
    std::set<std::pair<std::size_t, std::size_t>> filled_; // slices and their measures
};

// For each column its region (or age) and its series, if the headings have that form.
std::optional<std::vector<std::pair<std::string, std::string>>>
splitHeadings(const std::vector<Profile>& columns, bool forced) {
    const auto count = [&](const auto& holds) {
        return static_cast<std::size_t>(std::count_if(columns.begin(), columns.end(),
                                                      [&](const Profile& p) { return holds(p.heading); }));
    };
    const std::size_t measured = count([](const Heading& h) {
        return h.has({measureSenses, Sense::Level, Sense::Cumulative}) && h.text.size() > 2;
    });
    std::vector<std::pair<std::string, std::string>> parts;
    std::set<std::string> labels;
    std::set<std::string> series;
    const bool bare = 2 * measured < columns.size();
    for (const Profile& column : columns) {
        const Heading& heading = column.heading;
        if (bare) {
            const bool total =
                heading.has(Sense::Total) && heading.otherPart.empty() && !isTotalLabel(heading.text);
            parts.emplace_back(total ? "Total" : columnName(column), "");
        } else if (heading.otherPart.empty()) {
            parts.emplace_back("Total", heading.seriesPart);
        } else {
            parts.emplace_back(heading.otherPart, heading.seriesPart);
        }
        labels.insert(parts.back().first);
        series.insert(nameKey(parts.back().second));
    }
    const bool generic =
        2 * count([](const Heading& h) { return h.otherPart.empty() && !isTotalLabel(h.text); }) >=
        columns.size();
    const bool rectangular =
        10 * columns.size() >= 7 * labels.size() * series.size() && 5 * measured >= 4 * columns.size();
    const bool fits = labels.size() >= (labels.contains("Total") && !bare ? 3 : 2) &&
                      count([](const Heading& h) { return h.has(Sense::Bound); }) == 0 &&
                      (bare ? !generic &&
                                  (measured == 0 || (columns.size() > 4 && labels.contains("Total")) ||
                                   8 * measured < columns.size()) &&
                                  count([](const Heading& h) { return h.text.empty(); }) == 0
                            : rectangular);
    return fits || forced ? std::optional(parts) : std::nullopt;
}

Result<> sliceDown(Layout& layout, const std::vector<Profile>& columns, Decisions& decisions) {
    auto parts = splitHeadings(columns, false);
    std::vector<std::string> labels;
    for (const auto& part : parts.value_or(decltype(parts)::value_type()))
        labels.push_back(part.first);
    const bool unnamed = parts && parts->front().second.empty(); // unknown words, which may as well be series
    const bool placed = std::any_of(layout.labels.begin(), layout.labels.end(), [unnamed](const Profile& p) {
        const bool explained = p.dates > 0 || p.heading.has({Sense::Age, Sense::Stratum, Sense::Attribute,
                                                             Sense::Indicator, timeSenses, seriesSenses});
        return p.distinct > 1 && (p.heading.has(placeSenses) || (!explained && unnamed));
    });
    std::string meaning = parts && (!placed || namesStrata(labels)) ? "regions" : "series";
    if (columns.size() > 1) {
        EPIFRONT_TRY(meaning, decisions.choose("columns", meaning, {"series", "regions"}));
    }
    layout.labelledColumns = meaning == "regions";
    if (layout.labelledColumns && !decisions.given("columns") && !namesStrata(labels))
        decisions.notes.push_back(message("The columns were read as regions, such as \"%1\".",
                                          *std::find_if_not(labels.begin(), labels.end() - 1, isTotalLabel)));
    if (layout.labelledColumns && !parts)
        parts = splitHeadings(columns, true);

    Slicer slicer(layout);
    std::set<std::string> names;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (layout.labelledColumns) {
            slicer.add({.label = (*parts)[i].first}, columns[i].column, (*parts)[i].second);
            continue;
        }
        Heading& heading = layout.measures.emplace_back(columns[i].heading);
        if (columns.size() > 1 && (heading.text.empty() || !names.insert(heading.text).second))
            heading.text = trimmed(heading.text + " column " + std::to_string(columns[i].column + 1));
        layout.slices.resize(1);
        layout.slices[0].values.push_back({columns[i].column, i});
    }
    return {};
}

// Rows are cases if nothing counts cases, and either nothing counts at all or the rows describe persons.
bool listsCases(const std::vector<Profile>& all, std::vector<Profile>& values, const Profile& time) {
    const bool repeats = time.distinct < time.rows || time.rows >= 350;
    const auto numbersRows = [&](const Profile& p) { return p.running && repeats && p.column == 0; };
    const auto counts = [&](const Profile& p) {
        return p.numbers > 0 && p.heading.has({Sense::Cases, Sense::Incidence, Sense::Count}) &&
               !numbersRows(p) && p.distinct > 2;
    };
    const bool personal = std::any_of(all.begin(), all.end(), [&](const Profile& p) {
        return numbersRows(p) || (p.heading.has(Sense::Identifier) && p.distinct == p.rows) ||
               (p.heading.has(Sense::Age) && p.numeric() && p.distinct > 25);
    });
    const bool flagsOnly = std::all_of(values.begin(), values.end(), [&](const Profile& p) {
        return numbersRows(p) || p.numbers == 0 ||
               (!p.heading.has({Sense::Cases, Sense::Count}) &&
                (p.distinct <= 2 || !p.heading.has(measureSenses)));
    });
    const bool described = std::any_of(all.begin(), all.end(), [](const Profile& p) {
        return p.heading.has({Sense::Age, Sense::Stratum});
    });
    const bool unmeasured = std::all_of(values.begin(), values.end(), [&](const Profile& p) {
        return numbersRows(p) || (p.numbers == 0 && !p.heading.has(roleSenses));
    });
    return std::none_of(values.begin(), values.end(), counts) &&
           (unmeasured ? repeats || personal || described : repeats && personal && described && flagsOnly);
}

// Merged cells leave a label on the first of its rows only.
bool isFilledDown(const Grid& grid, const Frame& frame, std::size_t column, bool dates) {
    std::set<std::string_view> seen;
    bool afterLabel = false;
    const std::size_t end = std::min(grid.rows(), frame.firstRow + 200);
    std::size_t labels = 0;
    for (std::size_t row = frame.firstRow; row < end; ++row) {
        const Cells cells = grid.cells(row);
        if (row > frame.firstRow + 1 && std::count(cells.begin(), cells.end(), "") + 1 == std::ssize(cells))
            break; // notes
        const bool labelled = !cells[column].empty();
        if (labelled ? afterLabel || (!seen.insert(cells[column]).second && !dates) : labels == 0)
            return false;
        afterLabel = labelled;
        labels += labelled ? 1 : 0;
    }
    return !afterLabel || labels > 1;
}

Result<> layOutDown(Layout& layout, const Grid& grid, const Frame& frame,
                    const std::vector<Profile>& profiles, std::vector<Profile>& values,
                    Decisions& decisions) {
    const Profile& time = profiles[layout.time.columns.back()];
    EPIFRONT_TRY(const std::string rows,
                 decisions.choose("rows", listsCases(profiles, values, time) ? "cases" : "counts",
                                  {"counts", "cases"}));
    layout.caseList = rows == "cases";
    if (layout.caseList) {
        std::erase_if(layout.labels, [&](const Profile& p) {
            return (!p.heading.has(placeSenses) || p.heading.has(Sense::Attribute)) &&
                   decisions.given("region-column") != columnName(p);
        });
        layout.measures = {headingOf("new cases")};
        layout.slices.resize(1);
        decisions.notes.push_back(message("Each row was counted as one case."));
        return {};
    }
    if (values.empty())
        return failAt(decisions.at(), "The table has dates but no column of numbers.");
    for (const std::size_t column : layout.time.columns)
        if (layout.labels.size() + layout.time.columns.size() > 1 && isFilledDown(grid, frame, column, true))
            layout.filledDown.push_back(column);
    for (const Profile& label : layout.labels)
        if (label.column < time.column && layout.filledDown.empty() &&
            isFilledDown(grid, frame, label.column, false) &&
            grid.cells(frame.firstRow)[time.column] !=
                grid.cells(std::min(frame.firstRow + 1, grid.rows() - 1))[time.column])
            layout.filledDown.push_back(label.column);
    if (layout.time.columns.size() == 1 && layout.time.senses.has({Sense::Week, Sense::Month}) &&
        std::all_of(values.begin(), values.end(),
                    [](const Profile& p) { return isYearHeading(p.heading.text); })) {
        layout.measures.resize(1);
        for (const Profile& year : values)
            layout.slices.push_back({year.heading.text, "", {{year.column, 0}}});
        return {};
    }
    return sliceDown(layout, values, decisions);
}

} // namespace

Result<Layout> layoutOf(const Grid& grid, const Frame& frame, const std::vector<std::string>& names,
                        Decisions& decisions) {
    const std::vector<Profile> profiles = profilesOf(grid, frame);
    const bool across = !frame.dates.empty();
    Layout layout;
    if (!across) {
        EPIFRONT_TRY(layout.time, findTimeColumns(profiles, decisions));
    }
    std::vector<Profile> values;
    std::vector<NumberColumn> numbers;
    for (const Profile& profile : profiles) {
        if (std::find(layout.time.columns.begin(), layout.time.columns.end(), profile.column) !=
            layout.time.columns.end())
            continue;
        ColumnUse use = decisions.given("region-column") == columnName(profile)
                            ? ColumnUse::Label
                            : useOf(profile, frame.headerWidth > 0);
        if (profile.numbers == 0 && use == ColumnUse::Values &&
            (across || !profile.heading.has(seriesSenses)) && profile.rows == grid.rows() - frame.firstRow)
            use = ColumnUse::Unused;
        if (use == ColumnUse::Label ||
            (across && use == ColumnUse::Unused && profile.heading.text.empty() && profile.texts > 0))
            layout.labels.push_back(profile);
        else if (use == ColumnUse::Values)
            values.push_back(profile);
        else if (use == ColumnUse::Population && !layout.population)
            layout.population = profile.column;
        if (use == ColumnUse::Population ||
            (use != ColumnUse::Label && profile.heading.has(Sense::Ignored) && profile.numeric()))
            numbers.push_back({profile.column, false});
    }
    if (across) {
        Slicer slicer(layout);
        for (std::size_t c = 0; c < frame.dates.size(); ++c)
            if (!frame.dates[c].empty())
                slicer.add({.date = frame.dates[c]}, c, frame.names[c]);
        if (const Heading corner = headingOf(frame.title + ' ' + frame.names[0]); corner.has(Sense::EpiWeek))
            layout.time.senses = {Sense::EpiWeek, Sense::Week};
    } else {
        EPIFRONT_CHECK(layOutDown(layout, grid, frame, profiles, values, decisions));
    }

    if (Heading& only = layout.measures.front(); layout.measures.size() == 1 && !only.has(measureSenses)) {
        std::vector<std::string> texts{frame.title};
        texts.insert(texts.end(), names.begin(), names.end());
        const Heading named = seriesNamedIn(texts);
        only.senses.add(named.senses);
        if (only.text.empty())
            only.text = named.text.empty() ? "value" : named.text;
    }
    for (const Slice& slice : layout.slices)
        for (const Slice::Value& value : slice.values)
            numbers.push_back({value.column, !layout.measures[value.measure].has(
                                                 {Sense::Index, Sense::Derived, Sense::Incidence})});
    EPIFRONT_TRY(layout.decimal, settleDecimalMark(grid, frame, numbers, decisions));
    return layout;
}

} // namespace epifront::reading
