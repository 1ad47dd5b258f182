// Data files of the kinds that trip tools like this one. The window and the command line must read each
// alike.
#pragma once

#include <cstdlib>
#include <ctime>
#include <optional>
#include <string>
#include <vector>

namespace epifront::test {

struct Pitfall {
    std::string name;
    std::string file;
    std::string region;
    std::vector<std::string> counts;  // "date,new"
    std::vector<std::string> flags{}; // that answer its question, if it must raise one
    std::string answer{};             // the same, as the window words it
};

inline std::vector<Pitfall> pitfalls() {
    return {
        {"a negative count is kept",
         "date,region,new cases\n2020-03-01,A,5\n2020-03-02,A,-2\n",
         "A",
         {"2020-03-01,5", "2020-03-02,-2"}},
        {"a total that falls is kept",
         "date,region,cumulative cases\n2020-03-01,A,5\n2020-03-02,A,3\n",
         "A",
         {"2020-03-01,5", "2020-03-02,-2"}},
        {"weekly rows are not days",
         "date,region,new cases\n2020-03-01,A,70\n2020-03-08,A,35\n",
         "A",
         {"2020-03-01,70", "2020-03-08,35"}},
        {"irregular rows are not days",
         "date,region,new cases\n2020-03-01,A,7\n2020-03-04,A,3\n2020-03-14,A,9\n",
         "A",
         {"2020-03-01,7", "2020-03-04,3", "2020-03-14,9"}},
        {"one cell shows the decimal comma for all",
         "date;region;new cases\n2020-03-01;A;0,435\n2020-03-02;A;1.234\n",
         "A",
         {"2020-03-01,0.435", "2020-03-02,1234"}},
        {"a number that fits both marks is asked about",
         "date;region;new cases\n2020-03-01;A;1.234\n2020-03-02;A;1.100\n",
         "A",
         {"2020-03-01,1234", "2020-03-02,1100"},
         {"--decimal", "comma"},
         "Decimal comma: it is 1,234"},
        {"the spacing shows that the day comes first",
         "date,region,new cases\n03/04/2020,A,5\n04/04/2020,A,3\n05/04/2020,A,4\n",
         "A",
         {"2020-04-03,5", "2020-04-04,3", "2020-04-05,4"}},
        {"dates that fit both orders are asked about",
         "date,region,new cases\n03/04/2020,A,5\n07/05/2020,A,3\n",
         "A",
         {"2020-03-04,5", "2020-07-05,3"},
         {"--date-order", "mdy"},
         "Month first: 2020-03-04"},
        {"a midnight that São Paulo skipped is a day",
         "date,region,new cases\n2018-11-03T23:30:00Z,A,5\n2018-11-04T00:00:00,A,3\n",
         "A",
         {"2018-11-03,5", "2018-11-04,3"}},
        {"NA is Namibia",
         "date,country code,new cases\n2020-03-01,NA,5\n2020-03-02,NA,3\n2020-03-01,ZA,9\n2020-03-02,ZA,8\n",
         "Namibia",
         {"2020-03-01,5", "2020-03-02,3"}},
        {"World is not summed",
         "country,2020-03-01,2020-03-02\nChile,5,1\nPeru,4,2\nWorld,9,3\n",
         "all",
         {"2020-03-01,9", "2020-03-02,3"}},
        {"TOTAL is not summed",
         "region,2020-03-01,2020-03-02\nNorth,5,1\nSouth,4,2\nTOTAL,9,3\n",
         "all",
         {"2020-03-01,9", "2020-03-02,3"}},
        {"Canada is not summed with its provinces",
         "province,2020-03-01,2020-03-02\nOntario,5,1\nQuebec,4,2\nAlberta,3,1\nCanada,12,4\n",
         "all",
         {"2020-03-01,12", "2020-03-02,4"}},
    };
}

// Puts the process in a time zone while it lives.
class TimeZone {
public:
    // As rules, which need no table of zones.
    static constexpr const char* saoPaulo = "BRT3BRST,M11.1.0/0,M2.3.0/0";
    static constexpr const char* auckland = "NZST-12NZDT,M9.5.0,M4.1.0/3";

    explicit TimeZone(const char* rule) {
        if (const char* earlier = std::getenv("TZ"))
            earlier_ = earlier;
        setenv("TZ", rule, 1);
        tzset();
    }
    ~TimeZone() {
        earlier_ ? setenv("TZ", earlier_->c_str(), 1) : unsetenv("TZ");
        tzset();
    }
    TimeZone(const TimeZone&) = delete;
    TimeZone& operator=(const TimeZone&) = delete;

private:
    std::optional<std::string> earlier_;
};

} // namespace epifront::test
