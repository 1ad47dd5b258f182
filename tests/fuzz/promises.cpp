#include "tests/fuzz/promises.h"

#include "core/data/picking.h"
#include "core/data/repairs.h"
#include "core/data/views.h"
#include "core/model/model_file.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace epifront::fuzz {
namespace {

void checkShape(const Series& series) {
    require(series.dates.size() == series.values.size(), "a series has a value for each date");
    require(std::adjacent_find(series.dates.begin(), series.dates.end(), std::greater_equal()) ==
                series.dates.end(),
            "dates rise");
    require(
        std::all_of(series.values.begin(), series.values.end(), [](double x) { return std::isfinite(x); }),
        "values are finite");
}

void checkDataset(const Dataset& dataset) {
    require(!dataset.regions.empty(), "a dataset has a region");
    for (const Region& region : dataset.regions) {
        require(!region.series.empty(), "a region has a series");
        require(region.population.value_or(1) >= 1, "a population is at least one person");
        for (const Series& series : region.series) {
            require(!series.dates.empty(), "a series has a date");
            checkShape(series);
        }
    }
    const Result<Region> named = findRegion(dataset, dataset.regions.back().name);
    require(!accepted(named) || !named->series.empty(), "a region that is found has a series");
    const Result<DataReference> data = selectNearest(dataset, {"all"});
    if (!accepted(data))
        return;
    checkSeries(*findSeries(*data->region, data->series));
    static const Scenario small = scenarioOf(builtInModel("logistic").value());
    Study study{small};
    study.scenario.data = *data;
    checkStudy(study);
}

} // namespace

void require(bool holds, std::string_view promise) {
    if (!holds)
        throw std::logic_error("Broken promise: " + std::string(promise));
}

void checkStudy(const Study& study) {
    Result<Study> back = parseStudy(studyText(study));
    require(back.has_value(), back ? "" : "what is written reads back, but " + back.error().text());
    require(back->pinned.size() == study.pinned.size(), "pinned scenarios read back");
    const auto shareModel = [](Scenario& copy, const Scenario& original) {
        require(copy.model->text == original.model->text, "a model reads back");
        copy.model = original.model;
    };
    shareModel(back->scenario, study.scenario);
    for (std::size_t i = 0; i < study.pinned.size(); ++i)
        shareModel(back->pinned[i], study.pinned[i]);
    require(*back == study, "a study reads back equal");
}

void checkSeries(const Series& series) {
    checkShape(series);
    for (const Anomaly& anomaly : anomaliesOf(series))
        require(anomaly.first <= anomaly.last, "an anomaly ends after it starts");
    const Curve curve = curveOf(series, {.weeklyMean = true});
    checkShape({.dates = curve.dates, .values = curve.values});
    constexpr int longestRepaired = 2000; // days; filling longer gaps would take all the fuzzer's time
    if (series.dates.empty() || series.dates.back() - series.dates.front() > longestRepaired)
        return;
    const Series mended = repaired(series, {"typos", "negatives", "backlogs", "gaps"}).value();
    checkShape(mended);
    if (series.kind != SeriesKind::New && series.kind != SeriesKind::Cumulative)
        return;
    double size = 1;
    for (const double value : series.values)
        size += std::abs(value);
    require(std::abs(countsOf(mended).cumulative.back() - countsOf(series).cumulative.back()) <= 1e-9 * size,
            "repairs keep the last total");
}

void checkImport(const std::string& bytes, Choices choices) {
    constexpr int mostAnswered = 3;
    for (int answered = 0; answered <= mostAnswered; ++answered) {
        const Import import = importBytes(bytes, "file.csv", choices);
        if (accepted(import.dataset))
            return checkDataset(*import.dataset);
        if (!import.question)
            return;
        const std::vector<Question::Answer>& answers = import.question->answers;
        const std::string answer = answers.empty() ? "2020" : answers[bytes.size() % answers.size()].value;
        require(choices.emplace(import.question->choice, answer).second, "an answer settles its question");
    }
}

} // namespace epifront::fuzz
