#include "core/data/reading/places.h"

#include "core/base/text.h"
#include "core/data/countries.h"
#include "core/data/names.h"
#include "core/data/reading/numbers.h"
#include "core/data/reading/place_tree.h"
#include "core/data/reading/strata.h"
#include "core/data/sums.h"

#include <algorithm>
#include <deque>

namespace epifront::reading {
namespace {

struct Placed {
    Path path;
    Region region;
    std::size_t firstWithin = 0; // the regions from there up to this one lie within it
};

struct PlaceList {
    std::deque<Placed> all; // each place follows those within it
    std::vector<std::size_t> top;
    std::string series;
    bool ownRowsAreTotals = true;

    Placed& add(PlaceNode& node) {
        const std::size_t first = all.size();
        std::vector<const Region*> parts;
        parts.reserve(node.within.size() + 1);
        for (PlaceNode& child : node.within)
            parts.push_back(&add(child).region);
        // A row named as its country is that country's total, unless it is its capital.
        const auto sum = sumAmong(parts, series, 0.02);
        if (sum && !node.own && node.within[*sum].within.empty() &&
            nameKey(node.within[*sum].path.back()) == nameKey(node.path.back())) {
            const auto twin = std::find_if(all.begin() + first, all.end(),
                                           [&](const Placed& p) { return &p.region == parts[*sum]; });
            node.own = std::exchange(twin->region, {});
            node.statedTotal = true;
        }
        if (node.own && !parts.empty() && !node.statedTotal && !ownRowsAreTotals) {
            Path path = node.path;
            path.back() += " (main part)";
            parts.push_back(
                &all.emplace_back(Placed{path, *std::exchange(node.own, std::nullopt), all.size()}).region);
        }
        Region region = node.own ? std::move(*node.own) : sumOf(parts);
        region.aggregate = !parts.empty();
        region.codes = std::move(node.codes);
        Placed& placed = all.emplace_back(Placed{node.path, std::move(region), first});
        if (node.own && !parts.empty()) // its provinces may be only some: it counts, and they do not
            countOnce(all.size() - 1);
        return placed;
    }

    void markOverlapping(std::size_t place) {
        for (std::size_t i = all[place].firstWithin; i <= place; ++i)
            all[i].region.aggregate = true;
    }

    void countOnce(std::size_t place) {
        markOverlapping(place);
        all[place].region.aggregate = false;
    }
};

const Country* countryOf(const Placed& placed) {
    if (const Country* named = findCountry(placed.path.back()))
        return named;
    for (const std::string& code : placed.region.codes)
        if (const Country* coded = code.size() == 3 ? findCountry(code) : nullptr)
            return coded;
    return nullptr;
}

// Georgia is a country only among countries, and many states' two-letter codes are countries' too.
template <class Test>
bool mostAre(const PlaceList& list, const Test& holds) {
    double found = 0;
    double all = 0;
    bool shortCodes = true;
    for (const std::size_t i : list.top) {
        if (const Placed& placed = list.all[i];
            !isTotalLabel(placed.path.back()) && !sensesOfLabel(placed.path.back()).has(Sense::Group)) {
            ++all;
            found += holds(placed) ? 1 : 0;
            shortCodes = shortCodes && placed.path.back().size() <= 2;
        }
    }
    return found > (shortCodes ? 0.9 : 0.5) * all;
}

// The top place that is the total of the others. Other overlapping places are marked on the way.
Result<std::optional<std::size_t>> findTotal(PlaceList& list, bool countries, Dataset& dataset,
                                             Decisions& decisions) {
    std::optional<std::size_t> total;
    std::vector<std::size_t> rest;
    const bool hasKingdom = std::any_of(list.top.begin(), list.top.end(), [&](std::size_t i) {
        return findCountry(list.all[i].path[0]) == findCountry("GBR");
    });
    std::vector<std::string> options{"none"};
    for (const std::size_t i : list.top) {
        const std::string& name = list.all[i].path[0];
        const Senses senses = sensesOfLabel(name);
        options.push_back(name);
        if (senses.has(Sense::Total) || (senses.has(Sense::TotalAlone) && name.size() > 1))
            total = total.value_or(i);
        if (senses.has(Sense::Total) || (countries && senses.has(Sense::Group)) ||
            (hasKingdom && senses.has(Sense::PartOfGbr)))
            list.markOverlapping(i);
        else
            rest.push_back(i);
    }
    std::vector<const Region*> regions;
    regions.reserve(rest.size());
    for (const std::size_t i : rest)
        regions.push_back(&list.all[i].region);
    const auto nation = [&](std::size_t at) {
        return !countries && (list.all[rest[at]].path[0].size() > 2 || list.all[rest[at]].path[0] == "US") &&
               countryOf(list.all[rest[at]]);
    };
    if (const auto sum = total ? std::nullopt : sumAmong(regions, list.series, 0.25)) {
        // A total may hold people of no listed region, so a likely name needs only rough agreement.
        const std::string& name = list.all[rest[*sum]].path[0];
        const bool country = countries && countryOf(list.all[rest[*sum]]);
        if (nation(*sum) || name == "(unnamed)" || headingOf(name).has(Sense::Total) ||
            nameKey(name) == nameKey(dataset.wholeName) ||
            (!country && rest.size() > 4 && sumAmong(regions, list.series, 0.01)))
            total = rest[*sum];
        else if (!country && !decisions.given("total-row") &&
                 sumAmong(regions, list.series, rest.size() > 4 ? 0.1 : 0.02))
            dataset.doubts["all"] = {
                "total-row",
                message("\"%1\" is about the sum of the other regions. It can be their total, or a region "
                        "like them (none). Choose the total row.",
                        name),
                {{name, message("\"%1\" is the total", name)}, {"none", message("There is no total row")}}};
    }
    if (list.top.size() < 2)
        return std::nullopt;
    EPIFRONT_TRY(const std::string name,
                 decisions.choose("total-row", total ? list.all[*total].path[0] : "none", options));
    if (name == "none")
        return std::nullopt;
    total = list.top[std::find(options.begin(), options.end(), name) - options.begin() - 1];
    list.markOverlapping(*total);
    decisions.notes.push_back(
        message("\"%1\" is the total of the other regions, and is left out of their sum.", name));
    return total;
}

void addCode(Region& region, const std::string& code) {
    if (code != region.name &&
        std::find(region.codes.begin(), region.codes.end(), code) == region.codes.end())
        region.codes.push_back(code);
}

void addPopulations(PlaceList& list, const PopulationTable* table, bool countries,
                    std::optional<std::size_t> total, Decisions& decisions) {
    if (table && !table->requested &&
        !mostAre(list, [&](const Placed& placed) { return table->find(placed.path); }))
        table = nullptr;
    bool fromTable = false;
    bool builtIn = false;
    for (std::size_t i = 0; i < list.all.size(); ++i) {
        Region& region = list.all[i].region;
        const Path& path = list.all[i].path;
        if (const auto* entry = table ? table->find(path) : nullptr;
            entry && (!region.population || table->requested)) {
            region.population = entry->population;
            fromTable = true;
            for (const std::string& name : entry->names)
                addCode(region, name);
        }
        const bool nation =
            path.size() == 1 && (countries || (i == total && path[0].size() > 2)) && !isTotalLabel(path[0]);
        if (const Country* country = nation ? countryOf(list.all[i]) : nullptr) {
            builtIn = builtIn || !region.population;
            region.population = region.population.value_or(country->population);
            addCode(region, country->alpha2);
            addCode(region, country->alpha3);
        }
    }
    if (fromTable)
        decisions.notes.push_back(message("Populations were taken from %1.",
                                          table->file.substr(table->file.find_last_of("/\\") + 1)));
    else if (table && table->requested)
        decisions.notes.push_back(message(
            "No population was taken from %1: it names none of these regions, or has several rows for each.",
            table->file));
    if (builtIn)
        decisions.notes.push_back(
            message("Populations that the file lacks were taken from the built-in table (Unicode CLDR 41)."));
}

// The short name where it is the only one, else "Georgia, US".
void nameEach(PlaceList& list) {
    std::map<std::string, int> uses;
    for (const Placed& placed : list.all)
        ++uses[nameKey(placed.path.back())];
    for (Placed& placed : list.all) {
        const std::string full = joined({placed.path.rbegin(), placed.path.rend()});
        placed.region.name = uses[nameKey(placed.path.back())] == 1 ? placed.path.back() : full;
        addCode(placed.region, placed.path.back());
        addCode(placed.region, full);
        if (placed.path.size() > 2)
            addCode(placed.region, placed.path.back() + ", " + placed.path[placed.path.size() - 2]);
    }
}

// The labels that every row shares, the best name first.
std::vector<const Dimension*> sharedPlaces(const Records& records) {
    std::vector<const Dimension*> shared;
    for (const Dimension& dimension : records.dimensions)
        if (dimension.labels.size() == 1 &&
            (dimension.labels[0] == "NA" || !isMissing(dimension.labels[0])) &&
            !dimension.heading.has({Sense::Attribute, Sense::Continent}) &&
            (dimension.heading.has({placeSenses, Sense::Code}) ||
             (dimension.labels[0].size() > 2 && findCountry(dimension.labels[0]))))
            shared.push_back(&dimension);
    const auto demerit = [](const Dimension* d) {
        return std::tuple(isTotalLabel(d->labels[0]), d->heading.has(Sense::Code),
                          !d->heading.has(Sense::County), !d->heading.has(Sense::State));
    };
    std::stable_sort(shared.begin(), shared.end(),
                     [&](const auto* a, const auto* b) { return demerit(a) < demerit(b); });
    return shared;
}

} // namespace

Result<> nameRegions(std::vector<Part> parts, const Records& records, const DimensionUses& uses,
                     const PopulationTable* populations, const std::string& fallbackName, Dataset& dataset,
                     Decisions& decisions) {
    PlaceNode root = placeTreeOf(std::move(parts), records, uses);
    const std::vector<const Dimension*> shared = sharedPlaces(records);
    const Dimension* widest = !uses.places.empty() ? &records.dimensions[uses.places[0]]
                              : shared.empty()     ? nullptr
                                                   : shared[0];
    if (root.own) {
        const std::string name = !root.within.empty() ? "(unnamed)"
                                 : shared.empty()     ? fallbackName
                                                      : shared[0]->labels[0];
        PlaceNode& node = root.within.emplace_back(PlaceNode{{name}, std::move(root.own)});
        for (const Dimension* dimension : shared)
            if (root.within.size() == 1 && dimension->labels[0] != name)
                node.codes.push_back(dimension->labels[0]);
    }
    if (const Country* country =
            shared.empty() || uses.places.empty() ? nullptr : findCountry(shared[0]->labels[0]);
        country && !shared[0]->heading.has({Sense::State, Sense::County}))
        dataset.wholePopulation = country->population;
    if (!shared.empty() && !uses.places.empty() && !isTotalLabel(shared[0]->labels[0]))
        dataset.wholeName = shared[0]->labels[0];

    PlaceList list{.series = dataset.mainSeries};
    EPIFRONT_TRY(list.ownRowsAreTotals, ownRowsAreTotals(root, list.series, decisions));
    for (PlaceNode& node : root.within) {
        list.add(node);
        list.top.push_back(list.all.size() - 1);
    }
    const bool countries = widest && !widest->heading.has({Sense::State, Sense::County}) &&
                           dataset.wholeName.empty() && mostAre(list, countryOf);
    EPIFRONT_TRY(const auto total, findTotal(list, countries, dataset, decisions));
    nameEach(list);
    addPopulations(list, populations, countries, total, decisions);
    if (total && !dataset.wholeName.empty()) {
        Region& whole = list.all[*total].region;
        addCode(whole, dataset.wholeName);
        whole.population = whole.population ? whole.population : dataset.wholePopulation;
    }

    std::vector<std::pair<std::string, std::size_t>> order;
    for (std::size_t i = 0; i < list.all.size(); ++i)
        if (!list.all[i].region.series.empty())
            order.emplace_back(foldedName(list.all[i].region.name), i);
    std::sort(order.begin(), order.end());
    for (const auto& [key, i] : order) {
        if (i == total)
            dataset.total = dataset.regions.size();
        dataset.regions.push_back(std::move(list.all[i].region));
    }
    return {};
}

} // namespace epifront::reading
