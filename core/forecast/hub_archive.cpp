#include "core/forecast/hub_archive.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/data/names.h"
#include "core/data/reading/delimited.h"
#include "core/data/reading/encoding.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace epifront {
namespace {

// One row's cells in the order in which their columns were asked for. The first fault is kept.
class HubRow {
public:
    HubRow(std::vector<std::string> cells, const std::vector<Region>& regions)
        : cells_(std::move(cells)), regions_(regions) {}

    std::string text() { return cells_[next_++]; }
    double number() { return orFault(parseNumber(text())); }
    // "2.096" is refused, as a spreadsheet may have meant 2096.
    double count() {
        const bool whole = cells_[next_].find('.') == std::string::npos;
        const auto value = parseNumber(text());
        return orFault(whole ? value : std::nullopt);
    }
    Date date() { return orFault(Date::fromIso(text())); }
    int series() {
        const std::string target = text();
        return orFault(target == "case" ? 0 : target == "death" ? 1 : std::optional<int>());
    }
    int region() {
        const auto found = std::ranges::find(regions_, text(), &Region::name);
        return orFault(found == regions_.end() ? std::optional<int>()
                                               : static_cast<int>(found - regions_.begin()));
    }
    int horizon() {
        const double weeks = number();
        const bool known = weeks >= 1 && weeks <= forecastWeeks && weeks == std::floor(weeks);
        return orFault(known ? static_cast<int>(weeks) : std::optional<int>());
    }
    [[nodiscard]] std::optional<std::size_t> fault() const { return fault_; }

private:
    template <class T>
    T orFault(const std::optional<T>& value) {
        if (!value && !fault_)
            fault_ = next_ - 1;
        return value.value_or(T{});
    }

    std::vector<std::string> cells_;
    const std::vector<Region>& regions_;
    std::size_t next_ = 0;
    std::optional<std::size_t> fault_;
};

template <class Visit>
Result<> readHubFile(const std::filesystem::path& path, const std::vector<std::string>& columns,
                     const std::vector<Region>& regions, Visit visit) {
    EPIFRONT_TRY(std::string bytes, readFile(path, 100'000'000));
    reading::Decisions decisions{.file = pathToUtf8(path)};
    EPIFRONT_TRY(const std::string text, reading::decodeText(std::move(bytes), decisions));
    EPIFRONT_TRY(const reading::Grid grid, reading::readDelimited(text, decisions));
    const reading::Cells header = grid.rows() > 0 ? grid.cells(0) : reading::Cells();
    std::vector<std::size_t> places;
    for (const std::string& column : columns) {
        places.push_back(std::ranges::find(header, nameKey(column), nameKey) - header.begin());
        if (places.back() == header.size())
            return failAt(decisions.at(1), "The column %1 is missing.", column);
    }
    for (std::size_t line = 1; line < grid.rows(); ++line) {
        const reading::Cells cells = grid.cells(line);
        std::vector<std::string> wanted;
        wanted.reserve(places.size());
        for (const std::size_t place : places)
            wanted.emplace_back(cells[place]);
        HubRow row(std::move(wanted), regions);
        visit(row);
        if (const auto fault = row.fault())
            return failAt(decisions.at(grid.line(line)), "\"%1\" is not a valid value in the column %2.",
                          cells[places[*fault]], columns[*fault]);
    }
    return {};
}

using HubKey = std::tuple<int, int, Date, int>;

HubKey keyOf(HubRow& row) {
    return HubKey{row.series(), row.region(), row.date(), row.horizon()};
}

std::vector<std::string> keyColumnsAnd(std::vector<std::string> others) {
    others.insert(others.begin(), {"target", "location", "forecast_date", "horizon"});
    return others;
}

Result<> attachForecasts(HubArchive& archive, const std::filesystem::path& path,
                         Quantiles HubTarget::*member) {
    std::vector<std::string> levels;
    for (const double level : quantileLevels)
        levels.push_back("q" + exactText(level));
    std::map<HubKey, Quantiles> forecasts;
    EPIFRONT_CHECK(readHubFile(path, keyColumnsAnd(levels), archive.regions, [&](HubRow& row) {
        for (double& quantile : forecasts[keyOf(row)])
            quantile = row.number();
    }));
    for (HubTarget& target : archive.targets) {
        const auto found = forecasts.find({target.series, target.region, target.monday, target.horizon});
        if (found == forecasts.end())
            return failAt({pathToUtf8(path)}, "There is no forecast for %1 on %2, which scores.csv lists.",
                          archive.regions[target.region].name, target.monday.iso());
        target.*member = found->second;
    }
    return {};
}

} // namespace

Result<HubArchive> readHubArchive(const std::filesystem::path& folder) {
    HubArchive archive;
    EPIFRONT_CHECK(readHubFile(folder / "locations.csv", {"location", "population"}, {}, [&](HubRow& row) {
        archive.regions.push_back({.name = row.text(), .population = row.count()});
    }));
    EPIFRONT_CHECK(readHubFile(
        folder / "truth_vintages.csv", {"target", "location", "as_of", "date", "value"}, archive.regions,
        [&](HubRow& row) {
            archive.revisions.push_back({row.series(), row.region(), row.date(), row.date(), row.count()});
        }));
    std::ranges::stable_sort(archive.revisions, {}, &HubRevision::asOf);
    EPIFRONT_CHECK(readHubFile(
        folder / "scores.csv", keyColumnsAnd({"observed", "excluded"}), archive.regions, [&](HubRow& row) {
            const HubTarget target{row.series(), row.region(), row.date(), row.horizon(), row.count()};
            if (row.number() == 0)
                archive.targets.push_back(target);
        }));
    EPIFRONT_CHECK(attachForecasts(archive, folder / "forecasts_ensemble.csv", &HubTarget::ensemble));
    EPIFRONT_CHECK(attachForecasts(archive, folder / "forecasts_baseline.csv", &HubTarget::baseline));
    return archive;
}

std::vector<Region> knownOn(const HubArchive& archive, Date monday) {
    std::vector<Region> regions = archive.regions;
    for (Region& region : regions)
        for (const char* role : hubSeries)
            region.series.push_back({.name = role, .role = role});
    for (const HubRevision& revision : archive.revisions) {
        if (revision.asOf > monday)
            break;
        Series& series = regions[revision.region].series[revision.series];
        const auto place = std::ranges::lower_bound(series.dates, revision.date) - series.dates.begin();
        if (place == std::ssize(series.dates) || series.dates[place] != revision.date) {
            series.dates.insert(series.dates.begin() + place, revision.date);
            series.values.insert(series.values.begin() + place, 0);
        }
        series.values[place] = revision.count;
    }
    return regions;
}

} // namespace epifront
