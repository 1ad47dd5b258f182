// A known series, written in a random combination of forms, comes back or is asked about.
#include "tests/core/data/data_support.h"
#include "tests/support/writers.h"

#include <fmt/core.h>

#include <cmath>
#include <random>

namespace epifront::test {
namespace {

struct Language {
    const char* date;
    const char* region;
    const char* age;
    const char* cases;
    const char* deaths;
    const char* isNew;
    const char* cumulative;
    const char* total;
    const char* encoding;
    const char* places;
    const char* months;
};

constexpr const char* englishMonths = "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec";
constexpr std::array<Language, 7> languages{{
    {"date", "state", "age", "cases", "deaths", "new", "cumulative", "Total", "windows-1252",
     "New York,Georgia,Texas", englishMonths},
    {"Datum", "Bundesland", "Altersgruppe", "Fälle", "Todesfälle", "neue", "kumulierte", "Gesamt",
     "windows-1252", "Thüringen,Baden-Württemberg,Berlin",
     "Januar,Februar,März,April,Mai,Juni,Juli,August,September,Oktober,November,Dezember"},
    {"jour", "région", "âge", "cas", "décès", "nouveaux", "cumul", "Ensemble", "windows-1252",
     "Île-de-France,Nouvelle-Aquitaine,Corse",
     "janv.,févr.,mars,avr.,mai,juin,juil.,août,sept.,oct.,nov.,déc."},
    {"data", "estado", "idade", "casos", "óbitos", "novos", "acumulados", "Brasil", "windows-1252",
     "São Paulo,Rio de Janeiro,Ceará", "jan,fev,mar,abr,mai,jun,jul,ago,set,out,nov,dez"},
    {"dato", "fylke", "alder", "tilfeller", "døde", "nye", "kumulativt", "Hele landet", "windows-1252",
     "Møre og Romsdal,Oslo,Trøndelag", "jan,feb,mar,apr,mai,jun,jul,aug,sep,okt,nov,des"},
    {"日付", "都道府県", "年代", "陽性者数", "死亡者数", "新規", "累計", "全国", "Shift_JIS",
     "東京都,北海道,大阪府", englishMonths},
    {"日期", "省份", "年龄", "确诊", "死亡", "新增", "累计", "合计", "GBK", "湖北,广东,北京", englishMonths},
}};

enum class Shape { Long, Single, Ages, Across, ByRegion, BySeriesAndRegion, CaseList, Count };

class RandomFile {
public:
    explicit RandomFile(unsigned seed)
        : random_(seed), words_(languages[below(languages.size())]), places_(split(words_.places, ',')) {
        shape_ = static_cast<Shape>(below(static_cast<int>(Shape::Count)));
        dateStyle_ = below(shape_ == Shape::CaseList || shape_ == Shape::Across ? 10 : 13);
        cumulative_ = shape_ != Shape::CaseList && below(2) == 0;
        labelled_ = below(2) == 0;
        numberStyle_ = below(5);
        withTotal_ = below(2) == 0;
        inventCounts();
    }

    [[nodiscard]] std::string region() const { return shape_ == Shape::Single ? "" : places_[0]; }
    [[nodiscard]] bool hasAllRegions() const { return shape_ != Shape::Single; }
    // Of region 0, or with 3 of all together.
    [[nodiscard]] Series expected(std::size_t place) const {
        return {.kind = cumulative_ ? SeriesKind::Cumulative : SeriesKind::New,
                .dates = dates_,
                .values = counts_[place]};
    }

    std::string bytes() {
        TextRows rows = shape_ == Shape::Across                                  ? rowsAcross()
                        : shape_ >= Shape::ByRegion && shape_ != Shape::CaseList ? rowsByRegion()
                                                                                 : rowsDown();
        if (const std::size_t order = below(3); order == 0)
            std::reverse(rows.begin() + 1, rows.end());
        else if (order == 1)
            for (std::size_t i = rows.size() - 1; i > 1; --i)
                std::swap(rows[i], rows[1 + below(i)]);
        if (below(3) == 0)
            rows.insert(rows.begin() + 1 + below(rows.size()), std::vector<std::string>());
        if (below(3) == 0)
            rows.insert(rows.end(), {{}, {"Source: the ministry, 2021"}});
        if (labelled_ && (shape_ == Shape::Across || shape_ == Shape::ByRegion))
            rows.insert(rows.begin(), {heading(words_.cases)});
        else if (below(3) == 0)
            rows.insert(rows.begin(), {{"Weekly bulletin no. 7"}, {}});
        if (below(5) == 0 && numberStyle_ != 2)
            return workbookOf({{"About", {{"Read me"}}}, {"Sheet2", rows}});
        const std::string text = delimited(rows);
        const std::string packed =
            encoded(text, std::array{"UTF-8", "UTF-8", "UTF-16", words_.encoding}[below(4)]);
        return below(6) == 0 ? gzipped(packed) : packed;
    }

private:
    std::size_t below(std::size_t count) { return random_() % count; }

    void inventCounts() {
        const bool weekly = dateStyle_ >= 10 || (shape_ != Shape::CaseList && below(4) == 0);
        const bool irregular = !weekly && shape_ != Shape::CaseList && below(4) == 0;
        Date date = day("2019-01-06") + 7 * static_cast<int>(below(200)) -
                    (dateStyle_ == 12 ? 1
                     : weekly         ? 0
                                      : static_cast<int>(below(7)));
        for (std::size_t i = 0, length = 4 + below(45); i < length;
             ++i, date = date + (weekly      ? 7
                                 : irregular ? 1 + static_cast<int>(below(5))
                                             : 1))
            dates_.push_back(date);
        const double height = shape_ == Shape::CaseList ? 3 : std::pow(10.0, 1 + below(5));
        const double peak = static_cast<double>(below(dates_.size()));
        counts_[3].resize(dates_.size());
        for (std::size_t place = 0; place < 3; ++place) {
            for (std::size_t i = 0; i < dates_.size(); ++i) {
                const double wave = std::exp(-std::pow((static_cast<double>(i) - peak) / 12, 2));
                const double added = 1 + std::round(height * wave * static_cast<double>(70 + below(60)) /
                                                    100 / static_cast<double>(1 + place * place));
                counts_[place].push_back(added + (cumulative_ && i > 0 ? counts_[place].back() : 0));
                counts_[3][i] += counts_[place][i];
            }
        }
    }

    [[nodiscard]] std::string heading(const char* series) const {
        return labelled_ ? std::string(cumulative_ ? words_.cumulative : words_.isNew) + ' ' + series
                         : series;
    }

    [[nodiscard]] std::string number(double value) const {
        std::string digits = fmt::format("{:.0f}", value);
        for (auto at = std::ssize(digits) - 3; at > 0 && numberStyle_ >= 1 && numberStyle_ <= 3; at -= 3)
            digits.insert(at, 1, " ,. "[numberStyle_]);
        return numberStyle_ == 4 ? digits + ".0" : digits;
    }

    [[nodiscard]] std::vector<std::string> dateCells(Date date) const {
        const auto [y, m, d] = date.civil();
        const std::string month = split(words_.months, ',')[m - 1];
        const Date midweek = date - 3; // a week belongs to the year of its fourth day
        const int year = midweek.civil().year;
        const int week = (midweek - Date::fromCivil(year, 1, 1).value()) / 7 + 1;
        switch (dateStyle_) {
        case 0: return {date.iso()};
        case 1: return {fmt::format("{:02}/{:02}/{}", d, m, y)};
        case 2: return {fmt::format("{}/{}/{}", m, d, y)};
        case 3: return {fmt::format("{:02}.{:02}.{}", d, m, y % 100)};
        case 4: return {fmt::format("{}/{}/{}", m, d, y % 100)};
        case 5: return {fmt::format("{} {} {}", d, month, y)};
        case 6: return {fmt::format("{} {}, {}", month, d, y)};
        case 7: return {fmt::format("{}{:02}{:02}", y, m, d)};
        case 8: return {date.iso() + "T23:59:00Z"};
        case 9: return {fmt::format("{}/{}/{} 8:00", y, m, d)};
        case 10: return {fmt::format("{}-W{:02}", year, week)};
        default: return {std::to_string(year), std::to_string(week)};
        }
    }

    [[nodiscard]] std::vector<std::string> dateHeadings() const {
        if (dateStyle_ <= 10)
            return {words_.date};
        return {"year", dateStyle_ == 12 ? "epi week" : "week"};
    }

    static std::vector<std::string> followed(std::vector<std::string> cells,
                                             const std::vector<std::string>& more) {
        cells.insert(cells.end(), more.begin(), more.end());
        return cells;
    }

    [[nodiscard]] std::size_t placeCount() const {
        return shape_ == Shape::Single ? 1 : withTotal_ && shape_ != Shape::CaseList ? 4 : 3;
    }
    [[nodiscard]] std::string placeName(std::size_t place) const {
        return place < 3 ? places_[place] : words_.total;
    }

    TextRows rowsDown() {
        TextRows rows{
            followed(dateHeadings(),
                     shape_ == Shape::CaseList ? std::vector<std::string>{words_.region, words_.age}
                     : shape_ == Shape::Single ? std::vector{heading(words_.deaths), heading(words_.cases)}
                     : shape_ == Shape::Ages
                         ? std::vector<std::string>{words_.region, words_.age, heading(words_.cases)}
                         : std::vector<std::string>{words_.region, heading(words_.cases)})};
        for (std::size_t place = 0; place < placeCount(); ++place) {
            for (std::size_t i = 0; i < dates_.size(); ++i) {
                const double count = counts_[place][i];
                const auto add = [&](const std::vector<std::string>& cells) {
                    rows.push_back(followed(dateCells(dates_[i]), cells));
                };
                if (shape_ == Shape::Single)
                    add({i % 5 == 4 ? "NA" : number(std::floor(count / 20)), number(count)});
                if (shape_ == Shape::Long)
                    add({placeName(place), number(count)});
                for (int n = 0; shape_ == Shape::CaseList && n < count; ++n)
                    add({placeName(place), std::to_string(below(90))});
                if (shape_ != Shape::Ages)
                    continue;
                add({placeName(place), "0-59", number(std::floor(count / 3))});
                add({placeName(place), "60+", number(count - std::floor(count / 3))});
                if (labelled_)
                    add({placeName(place), "Total", number(count)});
            }
        }
        return rows;
    }

    [[nodiscard]] TextRows rowsAcross() const {
        TextRows rows{{words_.region}};
        for (const Date date : dates_)
            rows[0].push_back(dateCells(date)[0]);
        for (std::size_t place = 0; place < placeCount(); ++place) {
            rows.push_back({placeName(place)});
            for (const double count : counts_[place])
                rows.back().push_back(number(count));
        }
        return rows;
    }

    [[nodiscard]] TextRows rowsByRegion() const {
        TextRows rows{dateHeadings()};
        for (const Date date : dates_)
            rows.push_back(dateCells(date));
        for (std::size_t place = 0; place < placeCount(); ++place) {
            for (const bool deaths : {true, false}) {
                if (deaths && shape_ == Shape::ByRegion)
                    continue;
                rows[0].push_back(shape_ == Shape::ByRegion
                                      ? placeName(place)
                                      : placeName(place) + '_' +
                                            heading(deaths ? words_.deaths : words_.cases));
                for (std::size_t i = 0; i < dates_.size(); ++i)
                    rows[i + 1].push_back(number(std::floor(counts_[place][i] / (deaths ? 20 : 1))));
            }
        }
        return rows;
    }

    std::string delimited(const TextRows& rows) {
        const std::string separator(1, ",;\t|"[below(4)]);
        const char* end = std::array{"\n", "\r\n", "\r"}[below(3)];
        const std::size_t style = below(4);
        std::string text;
        for (std::vector<std::string> cells : rows) {
            for (std::string& cell : cells)
                cell = style == 0 || cell.find(separator) != std::string::npos ? fmt::format("\"{}\"", cell)
                       : style == 1                                            ? fmt::format(" {} ", cell)
                                                                               : cell;
            text += joined(cells, separator) + end;
        }
        return text;
    }

    std::mt19937 random_;
    const Language& words_;
    std::vector<std::string> places_;
    Shape shape_ = Shape::Long;
    std::size_t dateStyle_ = 0;
    std::size_t numberStyle_ = 0;
    bool cumulative_ = false;
    bool labelled_ = false; // the heading says whether the counts are new or cumulative
    bool withTotal_ = false;
    std::vector<Date> dates_;
    std::array<std::vector<double>, 4> counts_;
};

TEST(RoundTrip, AKnownSeriesComesBackOrIsAskedAboutButIsNeverAnother) {
    constexpr unsigned trials = 2000;
    unsigned questions = 0;
    for (unsigned seed = 1; seed <= trials && !HasFailure(); ++seed) {
        RandomFile file(seed);
        const std::string bytes = file.bytes();
        SCOPED_TRACE(fmt::format("seed {}:\n{}", seed, bytes.substr(0, 400)));
        const Import import = importBytes(bytes, "file");
        if (import.question) {
            EXPECT_THAT(import.question->choice, testing::AnyOf("kind", "decimal", "date-order"));
            ++questions;
            continue;
        }
        ASSERT_EQ(errorOf(import.dataset), "");
        for (const std::size_t place : {0, 3}) {
            const auto data = selectData(*import.dataset, {place == 0 ? file.region() : "all", "cases"});
            if (place == 3 && (!file.hasAllRegions() || import.dataset->doubts.contains("all")))
                continue;
            ASSERT_EQ(errorOf(data), "");
            const Series series = must(seriesOf(*data));
            EXPECT_EQ(series.kind, file.expected(place).kind);
            EXPECT_EQ(textOf(series), textOf(file.expected(place)));
        }
    }
    EXPECT_LT(questions, trials / 5) << "asking is safe, but must stay the exception";
    RecordProperty("questions", static_cast<int>(questions));
}

} // namespace
} // namespace epifront::test
