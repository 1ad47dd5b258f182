// Dates and numbers as files write them.
#include "tests/core/data/data_support.h"

namespace epifront::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::string datedBy(const std::string& heading, const std::vector<std::string>& dates) {
    std::string text = heading + ";new cases\n";
    for (const std::string& date : dates)
        text += date + ";1\n";
    return text;
}

std::string datesIn(const std::string& text, const Choices& choices = {}) {
    std::vector<std::string> dates;
    for (const Date date : seriesIn(readText(text, choices), "").dates)
        dates.push_back(date.iso());
    return joined(dates, " ");
}

TEST(Dates, SixDigitsAreDaysWhereTheyFollowEachOtherAndAQuestionWhereWeeksFitToo) {
    EXPECT_EQ(datesIn(datedBy("date", {"220330", "220331", "220401"})), "2022-03-30 2022-03-31 2022-04-01");
    EXPECT_EQ(datesIn(datedBy("date", {"300320", "310320", "010420"})), "2020-03-30 2020-03-31 2020-04-01");
    const std::string either = datedBy("date", {"200315", "200316", "200317"});
    EXPECT_EQ(askedAbout(either), "six-digits");
    EXPECT_EQ(datesIn(either, {{"six-digits", "days"}}), "2020-03-15 2020-03-16 2020-03-17");
    EXPECT_EQ(datesIn(datedBy("date", {"202001", "202002", "202003"})), "2020-01-31 2020-02-29 2020-03-31");
}

TEST(Dates, MonthsWithShortYearsAndTimesAfterAColonAreRead) {
    EXPECT_EQ(datesIn(datedBy("date", {"Nov-20", "Dec-20", "Jan-21"})), "2020-11-30 2020-12-31 2021-01-31");
    EXPECT_EQ(askedAbout(datedBy("date", {"Nov-20", "Nov-21", "Nov-22"})), "year");
    EXPECT_EQ(datesIn(datedBy("date", {"15MAR2020:00:00:00", "16MAR2020:00:00:00"})),
              "2020-03-15 2020-03-16");
}

TEST(Cells, TwoStrayQuotationMarksDoNotSwallowTheRowsBetweenThem) {
    EXPECT_THAT(refusalOf("date,note,new cases\n2020-03-01,\"a,1\n2020-03-02,b,2\n2020-03-03,\"c,3\n"),
                AllOf(HasSubstr(":2"), HasSubstr("never closed")));
}

std::vector<double> numbersIn(const std::vector<std::string>& cells, const Choices& choices = {}) {
    std::string text = "date;new cases\n";
    for (std::size_t i = 0; i < cells.size(); ++i)
        text += (day("2020-03-01") + static_cast<int>(i)).iso() + ';' + cells[i] + '\n';
    return seriesIn(readText(text, choices), "").values;
}

TEST(Dates, EveryUsualSpellingIsRead) {
    for (const char* date : {"2020-03-15",
                             "2020/3/15",
                             "15/03/2020",
                             "3/15/2020",
                             "15.03.2020",
                             "3/15/20",
                             "20200315",
                             "15 March 2020",
                             "Mar 15, 2020",
                             "15-Mar-20",
                             "15Mar2020",
                             "15. März 2020",
                             "15 de marzo de 2020",
                             "dimanche 15 mars 2020",
                             "15 maart 2020",
                             "15. maaliskuuta 2020",
                             "Sunday, March 15th, 2020",
                             "2020年3月15日",
                             "令和2年3月15日",
                             "２０２０／３／１５",
                             "2020-03-15T23:30:00-05:00",
                             "2020-03-15 00:00:00",
                             "3/15/2020 11:59 PM",
                             "2020/03/15 00:00:00+00",
                             "2020-W11-7",
                             "43905"})
        EXPECT_EQ(datesIn(datedBy("date", {date})), "2020-03-15") << date;
}

TEST(Dates, TheOrderIsFoundFromTheWholeColumn) {
    EXPECT_EQ(datesIn(datedBy("date", {"03/04/2020", "13/04/2020"})), "2020-04-03 2020-04-13");
    EXPECT_EQ(datesIn(datedBy("date", {"03/04/2020", "03/14/2020"})), "2020-03-04 2020-03-14");
    EXPECT_EQ(datesIn(datedBy("date", {"20-03-14", "20-03-15", "20-03-16"})),
              "2020-03-14 2020-03-15 2020-03-16");
    EXPECT_EQ(datesIn(datedBy("date", {"14.03.20", "15.03.20", "16.03.20"})),
              "2020-03-14 2020-03-15 2020-03-16");
}

TEST(Dates, TheOrderIsFoundFromTheSpacing) {
    EXPECT_EQ(datesIn(datedBy("date", {"03/04/2020", "04/04/2020", "05/04/2020", "06/04/2020"})),
              "2020-04-03 2020-04-04 2020-04-05 2020-04-06");
    EXPECT_EQ(datesIn(datedBy("date", {"04/03/2020", "04/04/2020", "04/05/2020", "04/06/2020"})),
              "2020-04-03 2020-04-04 2020-04-05 2020-04-06");
}

TEST(Dates, WhereBothOrdersFitBothAreNamed) {
    const std::string firsts =
        datedBy("date", {"01/01/2020", "01/02/2020", "01/03/2020", "01/04/2020", "01/05/2020"});
    EXPECT_EQ(askedAbout(firsts), "date-order");
    const std::string irregular = datedBy("date", {"03/04/2020", "07/05/2020"});
    EXPECT_THAT(refusalOf(irregular), AllOf(HasSubstr("2020-04-03"), HasSubstr("2020-03-04")));
    EXPECT_EQ(datesIn(irregular, {{"date-order", "mdy"}}), "2020-03-04 2020-07-05");
}

TEST(Dates, ADayThatTheCalendarLacksIsRefusedWithItsLine) {
    EXPECT_THAT(refusalOf(datedBy("date", {"2021-02-28", "2021-02-29"})), HasSubstr(":3: \"2021-02-29\""));
    EXPECT_THAT(refusalOf(datedBy("date", {"13/03/2020", "14/03/2020", "03/15/2020"})),
                HasSubstr(":4: \"03/15/2020\""));
    const std::string slip = datedBy("date", {"2020-03-01", "2020-03-02b", "2020-03-03"});
    EXPECT_EQ(askedAbout(slip), "unreadable");
    EXPECT_EQ(datesIn(slip, {{"unreadable", "skip"}}), "2020-03-01 2020-03-03");
}

TEST(Dates, IsoWeeksEndOnSunday) {
    const std::string ends = "2021-01-03 2021-01-10";
    EXPECT_EQ(datesIn(datedBy("period", {"2020-W53", "2021-W01"})), ends);
    EXPECT_EQ(datesIn(datedBy("year_week", {"2020-53", "2021-01"})), ends);
    EXPECT_EQ(datesIn(datedBy("semaine", {"202053", "202101"})), ends);
    EXPECT_EQ(datesIn(datedBy("Zeit", {"KW 53/2020", "KW 1/2021"})), ends);
    EXPECT_EQ(datesIn(datedBy("Meldejahr;Meldewoche", {"2020;53", "2021;1"})), ends);
}

TEST(Dates, EpidemiologicalWeeksEndOnSaturday) {
    EXPECT_EQ(datesIn(datedBy("MMWR year;MMWR week", {"2020;53", "2021;1"})), "2021-01-02 2021-01-09");
    EXPECT_EQ(datesIn(datedBy("ano;semana epidemiológica", {"2024;1", "2024;2"})), "2024-01-06 2024-01-13");
    EXPECT_EQ(datesIn(datedBy("epiweek", {"202401", "202402"})), "2024-01-06 2024-01-13");
    EXPECT_EQ(datesIn(datedBy("year;week", {"2014;53", "2015;1"})), "2015-01-03 2015-01-10")
        << "2014 has no ISO week 53";
    EXPECT_EQ(askedAbout(datedBy("year;week", {"2015;10", "2015;11"})), "week-system");
}

TEST(Dates, MonthsAndYearsAreDatedByTheirLastDay) {
    EXPECT_EQ(datesIn(datedBy("month", {"2020-02", "2020-12"})), "2020-02-29 2020-12-31");
    EXPECT_EQ(datesIn(datedBy("year;month", {"2020;February", "2020;March"})), "2020-02-29 2020-03-31");
    EXPECT_EQ(datesIn(datedBy("year", {"1950", "1951"})), "1950-12-31 1951-12-31");
    EXPECT_EQ(datesIn(datedBy("day;month;year", {"3;4;2020", "7;5;2020"})), "2020-04-03 2020-05-07");
}

TEST(Dates, NumberedDaysAndWeeksStartOnAChosenDay) {
    EXPECT_EQ(datesIn(datedBy("day", {"0", "1", "3"})), "2000-01-01 2000-01-02 2000-01-04");
    EXPECT_EQ(datesIn(datedBy("week", {"1", "2"}), {{"first-day", "2020-03-01"}}), "2020-03-01 2020-03-08");
}

TEST(Dates, AMissingYearIsAskedFor) {
    const std::string text = datedBy("date", {"31 Dec", "1 Jan"});
    EXPECT_EQ(askedAbout(text), "year");
    EXPECT_EQ(datesIn(text, {{"year", "2020"}}), "2020-12-31 2021-01-01");
}

TEST(Numbers, OneConventionHoldsForTheWholeFile) {
    using Numbers = std::vector<double>;
    EXPECT_EQ(numbersIn({"0,435", "1.234"}), (Numbers{0.435, 1234}));
    EXPECT_EQ(numbersIn({"0.435", "1,234"}), (Numbers{0.435, 1234}));
    EXPECT_EQ(numbersIn({"1.234", "1.234.567"}), (Numbers{1234, 1234567}));
    EXPECT_EQ(
        numbersIn({"1 234", "1\u00A0234", "1'234", "12,34,567", "1e3", "12.0", "−7", "+3", "12*", "１２人"}),
        (Numbers{1234, 1234, 1234, 1234567, 1000, 12, -7, 3, 12, 12}));
    EXPECT_EQ(numbersIn({"950", "1.034"}), (Numbers{950, 1034}));
    EXPECT_EQ(pointsIn("date;new cases;rate\n2020-03-01;1.234;2,5"), "2020-03-01 1234");
}

TEST(Numbers, WhereBothConventionsFitBothAreNamed) {
    EXPECT_THAT(refusalOf("date;new cases\n2020-03-01;1.234\n2020-03-02;2.345"),
                AllOf(HasSubstr("is 1.234"), HasSubstr("1234")));
    EXPECT_EQ(numbersIn({"1.234"}, {{"decimal", "comma"}}), std::vector<double>{1234});
}

TEST(Numbers, OneCellFarDownSettlesTheConvention) {
    std::vector<std::string> cells(3000, "1.234");
    cells[1777] = "1.000.000";
    EXPECT_EQ(numbersIn(cells)[0], 1234);
}

TEST(Numbers, MissingIsNotZero) {
    EXPECT_EQ(numbersIn({"4", "", "NA", "N/A", "n.d.", "-", "—", "..", ":", "null", "NaN", "#N/A", "k.A.",
                         "<5", "不明", "0"}),
              (std::vector<double>{4, 0}));
}

TEST(Numbers, MinusNineNineNineIsMissingUnlessThereAreOtherCorrections) {
    EXPECT_EQ(numbersIn({"4", "-999", "2"}), (std::vector<double>{4, 2}));
    EXPECT_EQ(numbersIn({"4", "-999", "-2"}), (std::vector<double>{4, -999, -2}));
}

TEST(Numbers, ACellThatIsNoNumberIsNamed) {
    EXPECT_THAT(refusalOf("date,new cases\n2020-03-01,5\n2020-03-02,1O\n"), HasSubstr(":3: \"1O\""));
    EXPECT_EQ(numbersIn({"5", "1O"}, {{"unreadable", "skip"}}), std::vector<double>{5});
}

} // namespace
} // namespace epifront::test
