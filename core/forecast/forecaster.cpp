#include "core/forecast/forecaster.h"

#include "core/forecast/centre.h"
#include "core/forecast/spread.h"

#include <algorithm>
#include <cmath>

namespace epifront {
namespace {

constexpr int fewCheckedForecasts = 30;
constexpr int fewCheckedWeeks = 6;
constexpr double largestCount = 1e12; // a row beyond this is no count of people

const Series* countsNamed(const Region& region, const std::string& name) {
    const Series* series = findSeries(region, name);
    return series && !series->dates.empty() && series->isCounted() ? series : nullptr;
}

bool withinLimit(const Reports& reports) {
    return std::ranges::none_of(reports.counts, [](double count) { return std::abs(count) > largestCount; });
}

std::vector<RegionReports> reportsByRegion(std::span<const Region> regions, const std::string& name,
                                           Date monday) {
    const bool onlyTotals = std::ranges::all_of(regions, &Region::aggregate);
    std::vector<RegionReports> all;
    for (const Region& region : regions) {
        const Series* series = countsNamed(region, name);
        Reports reports = series ? reportsOf(*series, monday) : Reports{};
        all.push_back({withinLimit(reports) ? std::move(reports) : Reports{}, region.population,
                       onlyTotals || !region.aggregate});
    }
    return all;
}

// Many regions teach as much in a short time as a few do in a long one, and the work stays bounded.
int weeksToLearnFrom(std::size_t regions) {
    return std::clamp(static_cast<int>(6000 / regions), 30, 260);
}

Failure whyNoForecast(const Region& region, const std::string& name, Date monday) {
    const Series* series = countsNamed(region, name);
    if (!series)
        return fail("%1 has no counts of %2.", region.name, name);
    const Reports reports = reportsOf(*series, monday);
    if (!withinLimit(reports))
        return fail("%1 has a count of over a million million, which is too large to forecast.", region.name);
    if (std::ssize(reports.counts) < fewestForecastDays)
        return fail("The history of %1 is too short: a forecast needs %2 days of counts before %3, and there "
                    "are %4.",
                    region.name, fewestForecastDays, monday.iso(), reports.counts.size());
    return fail("The counts of %1 stop on %2, too long before %3. Choose an earlier forecast date.",
                region.name, reports.last().iso(), monday.iso());
}

std::vector<Message> notesOn(const RecentWeeks& recent, Date monday) {
    std::vector<Message> notes;
    const std::string lastUsed = (monday - 1 - recent.age).iso();
    if (recent.partial)
        notes.push_back(
            message("The last week looks incomplete: the counts after %1 are far below the usual, "
                    "so they were set aside and not read as a fall.",
                    lastUsed));
    else if (recent.overdue > 0)
        notes.push_back(message("The last week is incomplete: nothing is reported after %1. The missing days "
                                "were not read as a fall.",
                                lastUsed));
    if (recent.backlog >= 1)
        notes.push_back(message("About %1 of the last week's count looks like a backlog and was left out of "
                                "the trend.",
                                std::llround(recent.backlog)));
    if (recent.correction < 0)
        notes.push_back(
            message("A negative correction of %1 in the last two weeks was left out of the trend.",
                    std::llround(-recent.correction)));
    if (recent.weeks[0] + recent.weeks[1] == 0)
        notes.push_back(
            message("Nothing has been counted for two weeks. If reporting has stopped, this forecast "
                    "says nothing about the epidemic."));
    return notes;
}

std::optional<Message> noteOnExperience(const std::vector<Situation>& situations) {
    int checked = 0;
    int oldest = 0;
    for (const Situation& situation : situations)
        if (situation.instructive && !std::isnan(situation.signals->outcome.back())) {
            ++checked;
            oldest = std::max(oldest, situation.weeksAgo);
        }
    if (checked >= fewCheckedForecasts && oldest - forecastWeeks >= fewCheckedWeeks)
        return std::nullopt;
    return message(
        "There is little history to learn from (past four-week forecasts that could be checked: %1). "
        "This forecast leans on growth curves, and its bands are a rough guide.",
        checked);
}

} // namespace

Result<> checkMonday(Date day) {
    if (day.weekday() != 0)
        return fail("Forecasts are made on Mondays, and %1 is not one. The nearest are %2 and %3.", day.iso(),
                    (mondayAfter(day) - 7).iso(), mondayAfter(day).iso());
    return {};
}

bool isReportedWeekly(const Series& series, Date monday) {
    for (std::size_t i = 1; i < series.dates.size() && series.dates[i] < monday; ++i)
        if (series.dates[i] - series.dates[i - 1] <= 7)
            return true;
    return false;
}

Failure reportedTooSeldom(const Region& region) {
    return fail("The rows of %1 are more than a week apart. A forecast needs daily or weekly counts.",
                region.name);
}

Result<ForecastDates> forecastDates(std::span<const Region> regions, const std::string& series) {
    std::optional<ForecastDates> dates;
    for (const Region& region : regions)
        if (const Series* counts = countsNamed(region, series)) {
            const Date last = mondayAfter(counts->dates.back());
            const Reports reports = reportsOf(*counts);
            const Date first = reports.counts.empty()
                                   ? last
                                   : std::min(mondayAfter(reports.first + (fewestForecastDays - 1)), last);
            dates = dates ? ForecastDates{std::min(dates->first, first), std::max(dates->last, last)}
                          : ForecastDates{first, last};
        }
    if (dates)
        return *dates;
    const auto hasLevel = [&](const Region& region) {
        const Series* found = findSeries(region, series);
        return found && !found->isCounted();
    };
    if (std::ranges::any_of(regions, hasLevel))
        return fail(
            "The series %1 holds no counts of events. Only new or cumulative counts, such as cases or "
            "deaths, can be forecast.",
            series);
    return fail("There is no series of %1 to forecast.", series);
}

Result<Forecast> forecast(std::span<const Region> regions, Date monday, const ForecastOptions& options,
                          const Progress& progress) {
    EPIFRONT_CHECK(checkMonday(monday));
    if (regions.size() > mostForecastRegions)
        return fail("There are %1 regions, and a forecast can learn from at most %2. Use a file with fewer.",
                    regions.size(), mostForecastRegions);
    const auto counted = std::ranges::find_if(
        regions, [&](const Region& region) { return countsNamed(region, options.series); });
    if (counted == regions.end())
        return Failure(forecastDates(regions, options.series).error());

    const std::vector<RegionReports> reports = reportsByRegion(regions, options.series, monday);
    const auto reporting = std::ranges::count_if(
        reports, [](const RegionReports& region) { return region.pooled && !region.reports.counts.empty(); });
    const int weeks = weeksToLearnFrom(std::max<std::size_t>(reporting, 1));
    const SignalHistory history = signalHistory(reports, monday, weeks);
    if (progress.stopRequested())
        return cancelled();
    SignalHistory cases;
    if (countsNamed(*counted, options.series)->role == "deaths")
        cases = signalHistory(reportsByRegion(regions, "cases", monday), monday, weeks);
    const bool followsCases =
        std::ranges::any_of(cases, [](const auto& region) { return region.back().has_value(); });
    if (progress.stopRequested())
        return cancelled();

    const std::vector<Situation> situations = situationsOf(reports, history, followsCases ? &cases : nullptr);
    const std::vector<ByHorizon> centres = centresOf(situations, followsCases, options.members);
    if (progress.stopRequested())
        return cancelled();
    const auto quantiles = quantilesAround(centres, situations, followsCases);
    const std::optional<Message> inexperience = noteOnExperience(situations);

    Forecast result{.monday = monday};
    auto next = quantiles.begin();
    for (std::size_t r = 0; r < regions.size(); ++r) {
        const std::optional<Signals>& today = history[r].back();
        if (!today) {
            result.regions.emplace_back(whyNoForecast(regions[r], options.series, monday));
            continue;
        }
        RegionForecast region{*next++, today->recent.weeks[0], notesOn(today->recent, monday)};
        if (inexperience)
            region.notes.push_back(*inexperience);
        // No week can count more than everyone, unless the last one shows the population to be wrong.
        const double people = std::floor(regions[r].population.value_or(0));
        for (Quantiles& week : region.weeks)
            for (double& count : week)
                count = std::min(count, people > region.lastWeek ? people : 100 * largestCount);
        if (isReportedWeekly(*countsNamed(regions[r], options.series), monday))
            result.regions.emplace_back(std::move(region));
        else
            result.regions.emplace_back(reportedTooSeldom(regions[r]));
    }
    return result;
}

} // namespace epifront
