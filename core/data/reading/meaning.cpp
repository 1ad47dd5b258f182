#include "core/data/reading/meaning.h"

#include "core/base/text.h"
#include "core/data/names.h"
#include "core/data/views.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace epifront::reading {
namespace {

constexpr std::array<const char*, 4> roleNames{"cases", "deaths", "recovered", "active"};

// How the values of one measure move, over all regions.
struct Movement {
    double values = 0;
    double fractions = 0;
    double rises = 0;
    double falls = 0;
    double deepFalls = 0; // by a fifth or more
    double largest = 0;
    double longestClimb = 0; // the most rises in one series
    int period = 1;

    void add(const Series& series) {
        const std::vector<double>& x = series.values;
        std::size_t end = x.size();
        while (end > 0 && x[end - 1] == 0)
            --end;
        end = end + 30 <= x.size() ? end : x.size(); // a series that was abandoned did not fall
        if (values == 0)
            period = periodOf(series);
        const double earlierRises = rises;
        for (std::size_t i = 0; i < end; ++i) {
            fractions +=
                std::abs(x[i]) < 1e15 && x[i] != static_cast<double>(static_cast<long long>(x[i])) ? 1 : 0;
            largest = std::max(largest, x[i]);
            rises += i > 0 && x[i] > x[i - 1] ? 1 : 0;
            falls += i > 0 && x[i] < x[i - 1] ? 1 : 0;
            deepFalls += i > 0 && x[i] < x[i - 1] && x[i] <= 0.8 * x[i - 1] ? 1 : 0;
        }
        longestClimb = std::max(longestClimb, rises - earlierRises);
        values += static_cast<double>(x.size());
    }

    [[nodiscard]] double changes() const { return rises + falls; }
    [[nodiscard]] bool fractional() const { return fractions > 0.3 * values; }
    [[nodiscard]] bool climbs() const {
        return falls <= 0.05 * changes() && changes() >= 20 && longestClimb >= 12;
    }
    [[nodiscard]] bool swings() const {
        return falls > 0 && (falls >= 0.25 * changes() || (deepFalls >= 2 && deepFalls >= 0.1 * changes()));
    }
};

struct Reading {
    const Measure* measure = nullptr;
    std::vector<Series*> series;
    Movement movement;
    SeriesKind kind = SeriesKind::New;
    bool doubtful = false;
    bool guessed = false; // only a climb that one wave could make speaks for its kind
    std::string role;

    [[nodiscard]] const Heading& heading() const { return measure->heading; }
};

bool isIndex(const Heading& heading, const Movement& movement) {
    if (heading.has(Sense::Index))
        return true;
    if (!movement.fractional() || heading.has(Sense::Derived))
        return false;
    const bool stepwise = movement.largest <= 100 && movement.changes() < 0.5 * movement.values;
    return heading.has(Sense::Incidence) || movement.largest <= 1 || (stepwise && !heading.has(roleSenses)) ||
           (movement.changes() == 0 && !heading.has(measureSenses));
}

void judgeKind(Reading& reading) {
    const Heading& heading = reading.heading();
    const Movement& movement = reading.movement;
    const bool saysNew =
        heading.has(Sense::New) || (heading.has({Sense::Weekly, Sense::Week}) && movement.period >= 7);
    const bool movingSum =
        heading.has({Sense::Rolling, Sense::Weekly}) && movement.period < 7 && !heading.has(Sense::Derived);
    if (isIndex(heading, movement)) {
        reading.kind = SeriesKind::Index;
    } else if (movingSum ||
               (heading.has({Sense::Level, Sense::Active}) && !saysNew && !heading.has(Sense::Cumulative))) {
        reading.kind = SeriesKind::Level;
    } else if (heading.has(Sense::Cumulative)) {
        reading.kind = SeriesKind::Cumulative;
        reading.doubtful = movement.swings() && movement.falls >= 3;
    } else if (saysNew) {
        reading.doubtful = movement.climbs() && movement.longestClimb >= 40;
    } else if (movement.swings() && (movement.falls >= 2 || !heading.has(Sense::Total))) {
        // One shallow fall among a few rows can be a correction of a total.
        reading.doubtful = movement.falls < 2 && movement.deepFalls == 0;
    } else if (movement.largest > 0) {
        reading.kind = SeriesKind::Cumulative;
        reading.doubtful = !movement.climbs() && !heading.has(Sense::Total) && movement.values > 1;
        constexpr int longestWaveRise = 120; // days
        reading.guessed = !heading.has(Sense::Total) && movement.climbs() &&
                          movement.longestClimb * movement.period < longestWaveRise;
    }
}

// A column that holds the steps of another shows that the other is cumulative.
bool holdsStepsOf(const Reading& steps, const Reading& totals) {
    if (steps.series.size() != totals.series.size() || totals.movement.rises < 2)
        return false;
    for (std::size_t s = 0; s < steps.series.size(); ++s) {
        const Series& total = *totals.series[s];
        const Series& step = *steps.series[s];
        if (step.dates != total.dates)
            return false;
        for (std::size_t i = 1; i < total.values.size(); ++i)
            if (total.values[i] - total.values[i - 1] != step.values[i])
                return false;
    }
    return true;
}

void settleByCompanions(std::vector<Reading>& readings) {
    const auto unmarked = [](const Reading& r) {
        return !r.heading().has({Sense::New, Sense::Cumulative, Sense::Total, Sense::Level, Sense::Active});
    };
    for (Reading& totals : readings)
        for (Reading& steps : readings)
            if ((totals.doubtful || steps.doubtful) && &steps != &totals &&
                !totals.heading().has(Sense::Active) && holdsStepsOf(steps, totals)) {
                totals.kind = SeriesKind::Cumulative;
                steps.kind = SeriesKind::New;
                totals.doubtful = steps.doubtful = false;
            }
    // Plain "cases" and plain "deaths" are of one kind, and the cases show it sooner.
    for (Reading& reading : readings)
        for (const Reading& other : readings)
            if (reading.doubtful && !other.doubtful && unmarked(reading) && unmarked(other) &&
                other.heading().has({Sense::Cases, Sense::Deaths}) && other.movement.changes() > 0 &&
                (other.kind == SeriesKind::New ? reading.movement.changes() < 6
                                               : other.kind == reading.kind)) {
                reading.kind = other.kind;
                reading.doubtful = false;
            }
}

std::string_view roleNamedBy(const Reading& reading) {
    const Heading& heading = reading.heading();
    if (reading.kind == SeriesKind::Index || reading.series.empty() || heading.has(Sense::Bound))
        return {};
    if (heading.has(Sense::Active) && !heading.has({Sense::New, Sense::Deaths}))
        return "active";
    if (reading.kind == SeriesKind::Level || heading.has(Sense::Active))
        return {};
    if (heading.has(Sense::Deaths))
        return "deaths";
    if (heading.has(Sense::Recovered))
        return "recovered";
    return heading.has({Sense::Cases, Sense::Incidence}) ? "cases" : "";
}

// The plainest, fullest column wins; a published total is preferred to a sum of daily counts.
double meritOf(const Reading& reading, double mostValues, const std::optional<std::string>& wantedKind) {
    const Heading& heading = reading.heading();
    const bool wanted = wantedKind == kindName(reading.kind);
    return (wanted ? 3 : 0) + (reading.kind == SeriesKind::Cumulative ? 1.5 : 0) +
           4 * reading.movement.values / mostValues - (heading.has(Sense::Derived) ? 4 : 0) -
           (heading.has(Sense::OtherCount) ? 5 : 0) - (reading.doubtful ? 2 : 0) -
           (reading.movement.largest == 0 ? 5 : 0) - 2.0 * std::min(heading.unknownWords, 2) -
           0.001 * static_cast<double>(heading.text.size());
}

// Where no heading speaks of cases, the first column that says it is a count, or else the first.
double meritOfUnnamed(const Reading& reading) {
    return (reading.heading().has({Sense::Count, Sense::Total, Sense::New}) ? 1 : 0) -
           (reading.movement.changes() == 0 ? 2 : 0);
}

Result<> assignRoles(std::vector<Reading>& readings, Decisions& decisions) {
    std::vector<std::string> options;
    double mostValues = 1;
    for (const Reading& reading : readings) {
        options.push_back(reading.heading().text);
        mostValues = std::max(mostValues, reading.movement.values);
    }
    options.emplace_back("none");
    const bool anyRole = std::any_of(readings.begin(), readings.end(),
                                     [](const Reading& r) { return !roleNamedBy(r).empty(); });
    for (const std::string role : roleNames) {
        const auto wantedKind = role == "cases" ? decisions.given("kind") : decisions.given("kind:" + role);
        std::string name = "none";
        double highest = -1e9;
        int candidates = 0;
        for (const Reading& reading : readings) {
            const bool unnamed = !anyRole && role == "cases" &&
                                 !reading.heading().has({measureSenses, Sense::Level}) &&
                                 reading.kind != SeriesKind::Index;
            if (!reading.role.empty() || (roleNamedBy(reading) != role && !unnamed))
                continue;
            ++candidates;
            if (const double merit =
                    unnamed ? meritOfUnnamed(reading) : meritOf(reading, mostValues, wantedKind);
                merit > highest) {
                highest = merit;
                name = reading.heading().text;
            }
        }
        if (role == "cases" || role == "deaths") {
            EPIFRONT_TRY(name, decisions.choose(role + "-column", name, options));
        }
        for (Reading& reading : readings)
            if (reading.heading().text == name)
                reading.role = role;
        if (role == "cases" && name != "none" && (candidates > 1 || !anyRole) &&
            !decisions.given("cases-column"))
            decisions.notes.push_back(
                readings.size() == 1 ? message("The file does not say what it counts. It was read as cases.")
                                     : message("Cases were taken from \"%1\".", name));
        if (role == "deaths" && candidates > 1 && !decisions.given("deaths-column"))
            decisions.notes.push_back(message("Deaths were taken from \"%1\".", name));
    }
    return {};
}

Question kindQuestion(const std::string& choice, const Reading& reading) {
    return {choice,
            message("The values of \"%1\" can be running totals (cumulative) or the new counts of each date "
                    "(new), and its name does not settle it. Choose which.",
                    reading.heading().text),
            {{"cumulative", message("Running totals")}, {"new", message("New counts of each date")}}};
}

Result<> settleKind(Reading& reading, const Reading& main, Dataset& dataset, Decisions& decisions) {
    const std::string& name = reading.heading().text;
    std::string choice = &reading == &main ? "kind" : "kind:" + name;
    for (const auto& [given, value] : decisions.overrides)
        if (given.starts_with("kind:") && given != "kind:*" &&
            (nameKey(given.substr(5)) == nameKey(name) || nameKey(given.substr(5)) == reading.role))
            choice = given;
    std::string kind = kindName(reading.kind);
    if (reading.doubtful && !decisions.given(choice)) {
        if (const auto answer = decisions.given("kind:*"))
            kind = *answer == "new" ? "new" : "cumulative";
        else if (&reading == &main)
            return decisions.ask(kindQuestion(choice, reading)).map([](const std::string&) {});
        else if (decisions.given("kind") && !reading.heading().has({Sense::New, Sense::Cumulative}))
            kind = kindName(main.kind);
        else
            dataset.doubts[name] = kindQuestion(choice, reading);
    }
    if (!reading.role.empty() || &reading == &main || reading.doubtful || decisions.given(choice)) {
        EPIFRONT_TRY(kind, decisions.choose(choice, kind, kindNames()));
    }
    reading.kind = SeriesKind(indexOfName(kind, kindNames()).value());
    return {};
}

Result<> reportUnreadable(const Reading& reading, bool isMain, Decisions& decisions) {
    const Unreadable& cells = reading.measure->unreadable;
    if (cells.count == 0)
        return {};
    if (isMain)
        EPIFRONT_CHECK(decisions.ask({"unreadable",
                                      message("\"%1\" in \"%2\" is not a number as the rest of the file "
                                              "writes them. Correct it, or have unreadable cells skipped.",
                                              cells.first, reading.heading().text),
                                      {{"skip", message("Skip what cannot be read")}}},
                                     cells.line));
    decisions.notes.push_back(
        message("Cells of \"%1\" that are not numbers count as missing: %2, the first \"%3\" on line %4.",
                reading.heading().text, cells.count, cells.first, cells.line));
    return {};
}

} // namespace

Result<> settleMeaning(Parts& parts, Dataset& dataset, Decisions& decisions) {
    std::vector<Reading> readings;
    std::map<std::string_view, std::size_t> byName;
    for (const Measure& measure : parts.measures) {
        byName[measure.heading.text] = readings.size();
        readings.push_back({&measure});
    }
    for (Part& part : parts.parts) {
        for (Series& series : part.region.series) {
            Reading& reading = readings[byName[series.name]];
            reading.series.push_back(&series);
            reading.movement.add(series);
        }
    }
    std::erase_if(readings, [](const Reading& reading) { return reading.series.empty(); });
    std::for_each(readings.begin(), readings.end(), judgeKind);
    if (readings.size() < 200)
        settleByCompanions(readings);
    EPIFRONT_CHECK(assignRoles(readings, decisions));

    const auto rank = [](const Reading& r) {
        return std::find(roleNames.begin(), roleNames.end(), r.role) - roleNames.begin();
    };
    Reading& main = *std::min_element(readings.begin(), readings.end(),
                                      [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    dataset.mainSeries = main.role.empty() ? main.heading().text : main.role;
    EPIFRONT_CHECK(reportUnreadable(main, true, decisions));
    EPIFRONT_CHECK(settleKind(main, main, dataset, decisions));
    for (Reading& reading : readings) {
        if (&reading != &main) {
            EPIFRONT_CHECK(reportUnreadable(reading, false, decisions));
            EPIFRONT_CHECK(settleKind(reading, main, dataset, decisions));
        }
        for (Series* series : reading.series) {
            series->kind = reading.kind;
            series->role = reading.role;
        }
    }
    if (!main.heading().has({Sense::New, Sense::Cumulative}) && !decisions.given("kind") &&
        main.kind <= SeriesKind::Cumulative)
        decisions.notes.push_back(
            main.kind == SeriesKind::New
                ? message("\"%1\" was read as the new counts of each date.", main.heading().text)
                : message("\"%1\" was read as running totals.", main.heading().text));
    if (main.kind == SeriesKind::Cumulative && main.guessed && !decisions.given("kind"))
        decisions.guesses.push_back(
            {"kind",
             message("\"%1\" was taken for running totals because it only rises, but new counts do that too "
                     "at the start of a wave.",
                     main.heading().text),
             {{"new", message("New counts of each date")}}});
    return {};
}

} // namespace epifront::reading
