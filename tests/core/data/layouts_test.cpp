#include "tests/core/data/data_support.h"

namespace epifront::test {
namespace {

using testing::HasSubstr;

constexpr const char* fiveAndThree = "2020-03-01 5, 2020-03-02 3";

TEST(Layouts, TitlesNotesTotalsAndEmptyRowsAreNoData) {
    EXPECT_EQ(pointsIn("Ministry of Health;;\nUpdated;2020-04-01;\n;;\n date ; region ; new cases "
                       "\n\n2020-03-02; North ;3\n;;\n"
                       "2020-03-01;North;5\nTotal;;8\n\nSource: the laboratories, 2020\n"),
              fiveAndThree);
    EXPECT_EQ(pointsIn("Report,\nAs of,2020-04-01\ndate,new cases\n2020-03-01,5\n2020-03-02,3\n"),
              fiveAndThree);
    EXPECT_EQ(pointsIn(",date,new cases\n0,2020-03-01,5\n1,2020-03-02,3\n"), fiveAndThree);
    EXPECT_EQ(pointsIn("date,new cases\n#date,#affected\n2020-03-01,5\ndate,new cases\n2020-03-02,3\n"),
              fiveAndThree);
}

TEST(Layouts, NoHeaderIsNeeded) {
    EXPECT_EQ(pointsIn("2020-03-01\t5\n2020-03-02\t3\n"), fiveAndThree);
}

TEST(Layouts, DatesMayRunAcross) {
    const std::string text =
        "New cases\nRegion,Code,1 Mar 2020,2 Mar 2020,Total\nNorth,11,5,3,8\nSouth,12,1,,1\nTotal,,6,3,9\n";
    EXPECT_EQ(pointsIn(text, "North"), fiveAndThree);
    EXPECT_EQ(pointsIn(text, "12"), "2020-03-01 1");
    EXPECT_EQ(pointsIn(text, "all"), "2020-03-01 6, 2020-03-02 3");
    EXPECT_EQ(
        pointsIn(
            "region,2020-03-01,,2020-03-02,\n,new cases,new deaths,new cases,new deaths\nNorth,9,5,8,3\n", "",
            "deaths"),
        fiveAndThree);
    EXPECT_EQ(pointsIn("indicator,2020-03-01,2020-03-02\nnew cases,9,8\nnew deaths,5,3\n", "", "deaths"),
              fiveAndThree);
    EXPECT_EQ(pointsIn("region,cases_2020-03-01,cases_2020-03-02\nNorth,5,3\n"), fiveAndThree);
}

TEST(Layouts, EachRegionMayHaveAColumn) {
    const std::string text =
        "Statistikdatum,Totalt_antal_fall,New "
        "York,Västra_Götaland,Skåne,Kalmar\n2020-03-01,9,5,4,0,0\n2020-03-02,4,3,1,0,0\n";
    EXPECT_EQ(pointsIn(text, "new york"), fiveAndThree);
    EXPECT_EQ(pointsIn(text, "vastra gotaland"), "2020-03-01 4, 2020-03-02 1");
    EXPECT_EQ(pointsIn(text, "all"), "2020-03-01 9, 2020-03-02 4");
    EXPECT_EQ(pointsIn("date,1001,1002\n2020-03-01,5,9\n2020-03-02,3,1\n", "1001"), fiveAndThree);
}

TEST(Layouts, EachSeriesOfEachRegionMayHaveAColumn) {
    const std::string body = "\n2020-03-01,20,10,5,2\n2020-03-02,12,4,3,1\n";
    for (const char* header :
         {"Date,Cases_SierraLeone,Cases_Guinea,Deaths_SierraLeone,Deaths_Guinea",
          "date,Sierra Leone new cases,Guinea new cases,Sierra Leone new deaths,Guinea new deaths",
          ",New cases,,New deaths,\ndate,Sierra Leone,Guinea,Sierra Leone,Guinea"})
        EXPECT_EQ(pointsIn(header + body, "Sierra Leone", "deaths"), fiveAndThree) << header;
    EXPECT_EQ(pointsIn("日付,東京都感染者数,大阪府感染者数\n2020/3/1,5,9\n2020/3/2,3,1\n", "東京都"),
              fiveAndThree);
}

TEST(Layouts, HeadingsInAnUnknownLanguageStillGiveRegions) {
    EXPECT_EQ(pointsIn("Ημερομηνία,Περιφέρεια,Κρούσματα,Θάνατοι\n2020-03-01,Αττική,5,1\n2020-03-02,Αττική,3,"
                       "0\n2020-03-01,Κρήτη,9,0\n",
                       "Αττικη"),
              fiveAndThree);
    EXPECT_EQ(pointsIn("報告日,2020年3月1日,2020年3月2日\n東京都,5,3\n大阪府,4,1\n", "東京都"), fiveAndThree);
}

TEST(Layouts, EachYearMayHaveAColumn) {
    EXPECT_EQ(pointsIn("Dengue\nWeek,2019,2020\n51,4,2\n52,5,\nTotal,9,2\n"),
              "2019-12-22 4, 2019-12-29 5, 2020-12-20 2");
    EXPECT_EQ(pointsIn("Mes;2019;2020\nenero;4;2\nfebrero;5;1\n"),
              "2019-01-31 4, 2019-02-28 5, 2020-01-31 2, 2020-02-29 1");
}

TEST(Layouts, ALabelMayNameTheSeries) {
    const std::string text =
        "date,country,type,value\n2020-03-01,Chile,confirmed,50\n2020-03-01,Chile,deaths,5\n"
        "2020-03-02,Chile,confirmed,30\n2020-03-02,Chile,deaths,3\n";
    EXPECT_EQ(pointsIn(text, "Chile", "deaths"), fiveAndThree);
}

TEST(Layouts, ALabelThatOnlyDescribesARowSplitsNothing) {
    EXPECT_EQ(pointsIn("date,units,status,total cases\n2020-03-01,tests performed,final,5\n2020-03-02,people "
                       "tested,draft,8\n"),
              "2020-03-01 5, 2020-03-02 8");
}

TEST(Layouts, MergedCellsRepeatTheirLabel) {
    EXPECT_EQ(
        pointsIn(
            "region,date,new cases\nNorth,2020-03-01,9\n,2020-03-02,1\nSouth,2020-03-01,5\n,2020-03-02,3\n",
            "South"),
        fiveAndThree);
    EXPECT_EQ(pointsIn("date,region,new cases\n2020-03-01,North,9\n,South,5\n2020-03-02,North,1\n,South,3\n",
                       "South"),
              fiveAndThree);
}

TEST(Layouts, AgesAndSexesAreSummedWithoutTheirTotal) {
    const auto splitBy = [](const std::string& heading, const std::vector<std::string>& rows) {
        std::string text = "date," + heading + ",new cases\n";
        for (const char* date : {"2020-03-01,", "2020-03-02,"})
            for (const std::string& row : rows)
                text += date + row + '\n';
        return seriesIn(readText(text), "").values;
    };
    const std::vector<double> ten{10, 10};
    EXPECT_EQ(splitBy("age", {"0-19,1", "20-59,6", "60+,2", "unknown,1"}), ten);
    EXPECT_EQ(splitBy("age", {"0-19,1", "20+,8", "All ages,10"}), ten);
    EXPECT_EQ(splitBy("cl_age90", {"0,10", "9,3", "19,7"}), ten);
    EXPECT_EQ(splitBy("group", {"0-59,4", "60+,6", "60-79,5", "80+,1"}), ten);
    EXPECT_EQ(splitBy("sex", {"M,5", "F,4", "U,1"}), ten);
    EXPECT_EQ(splitBy("sex", {",10", "M,6", "F,4"}), ten);
    EXPECT_EQ(splitBy("Geschlecht,Altersgruppe", {"M,A00-A59,1", "M,A60+,2", "W,A00-A59,3", "W,A60+,4",
                                                  "M,Gesamt,3", "W,Gesamt,7", "Gesamt,Gesamt,10"}),
              ten);
    EXPECT_EQ(splitBy("sex,age", {"Male,Total,3", "Female,Total,7", "Total,0-59,4", "Total,60+,6"}), ten);
    EXPECT_EQ(
        pointsIn("date,region,male,female\n2020-03-01,A,2,3\n2020-03-01,B,1,1\n2020-03-02,A,2,1\n", "A"),
        fiveAndThree);
}

TEST(Layouts, AgeBandsMayDifferByDateAndByRegion) {
    const auto sums = [](const std::string& heading) {
        return pointsIn("date,age," + heading +
                        "\n2020-03-01,0-59,4\n2020-03-01,60+,6\n"
                        "2020-03-02,0-59,5\n2020-03-02,60-79,5\n2020-03-02,80+,2\n");
    };
    EXPECT_EQ(sums("new cases"), "2020-03-01 10, 2020-03-02 12");
    EXPECT_EQ(sums("cumulative cases"), "2020-03-01 10, 2020-03-02 12");
    EXPECT_EQ(pointsIn("date,region,age,new cases\n2020-03-01,North,0-59,4\n2020-03-01,North,60+,6\n"
                       "2020-03-01,South,0-59,5\n2020-03-01,South,60-79,5\n2020-03-01,South,80+,2\n",
                       "South"),
              "2020-03-01 12");
}

TEST(Layouts, AChoiceForAColumnIsUsedOrElsePointedOut) {
    const std::string text = "date,Sex,new cases,new deaths\n2020-03-01,male,5,1\n2020-03-01,female,4,1\n";
    EXPECT_EQ(totalOn(readText(text, {{"split:sex", "male"}}), "", "", "2020-03-01"), 5);
    EXPECT_EQ(seriesIn(readText(text, {{"kind:Deaths", "cumulative"}}), "", "deaths").kind,
              SeriesKind::Cumulative);
    for (const char* choice : {"split:gender", "kind:gender"})
        EXPECT_THAT(readText(text, {{choice, "new"}}).notes.back().text(),
                    testing::HasSubstr("\"gender\" was not used"));
}

TEST(Layouts, ARepeatedDateIsSeenPastARowThatLacksTheValue) {
    EXPECT_EQ(askedAbout("date,new cases,new deaths\n2020-03-01,5,\n2020-03-01,,1\n2020-03-01,7,\n"
                         "2020-03-02,3,2\n2020-03-03,9,4\n"),
              "repeated-dates");
}

TEST(Layouts, RowsSplitByAnUnknownColumnAreAskedAbout) {
    const std::string text =
        "date,region,origin,new "
        "cases\n2020-03-01,A,x,5\n2020-03-01,A,y,4\n2020-03-01,B,x,1\n2020-03-01,B,y,1\n";
    EXPECT_EQ(askedAbout(text), "split:origin");
    EXPECT_EQ(totalOn(readText(text, {{"split:origin", "sum"}}), "A", "", "2020-03-01"), 9);
    EXPECT_EQ(totalOn(readText(text, {{"split:origin", "y"}}), "A", "", "2020-03-01"), 4);
}

TEST(Layouts, RepeatedDatesAreAskedAboutUnlessTheyAreCopies) {
    const std::string text = "date,new cases\n2020-03-01,5\n2020-03-02,3\n2020-03-02,";
    EXPECT_EQ(pointsIn(text + "3"), fiveAndThree);
    EXPECT_EQ(askedAbout(text + "4"), "repeated-dates");
    EXPECT_EQ(newOn(readText(text + "4", {{"repeated-dates", "sum"}}), "", "", "2020-03-02"), 7);
    EXPECT_EQ(newOn(readText(text + "4", {{"repeated-dates", "last"}}), "", "", "2020-03-02"), 4);
}

TEST(Layouts, RowsMayBeSingleCases) {
    const std::string counted = "2020-03-01 2, 2020-03-02 0, 2020-03-03 1";
    const std::string text =
        "case_id,date of birth,date reported,age,sex,district\n17,1950-01-01,2020-03-01,70,m,North\n"
        "18,1990-05-05,2020-03-03,29,f,North\n19,1980-02-02,2020-03-01,40,f,North\n20,1980-02-03,2020-03-02,"
        "40,f,South\n";
    EXPECT_EQ(pointsIn(text, "North"), counted);
    EXPECT_EQ(pointsIn("onset\n1 March 2020\n3 March 2020\n1 March 2020\n"), counted);
    EXPECT_EQ(pointsIn("No,公表_年月日,患者_年代,患者_性別,退院済フラグ\n1,2020-03-01,40代,男性,1\n2,2020-03-"
                       "01,30代,女性,\n3,2020-03-03,30代,女性,1\n"),
              counted);
}

TEST(Places, ProvincesAreSummedAndKeepTheirOwnNames) {
    const Dataset read =
        readText("province,country,2020-03-01,2020-03-02\n,Georgia,9,1\nGeorgia,US,4,2\nTexas,US,1,1\n");
    EXPECT_EQ(textOf(seriesIn(read, "usa")), fiveAndThree);
    EXPECT_EQ(totalOn(read, "Georgia", "", "2020-03-01"), 9);
    EXPECT_EQ(totalOn(read, "Georgia, US", "", "2020-03-01"), 4);
    EXPECT_EQ(totalOn(read, "all", "", "2020-03-01"), 14);
}

TEST(Places, ARivalDivisionDoesNotCutAProvinceUp) {
    const std::string text = "health region,province,town,2020-03-01,2020-03-02\n"
                             "East,A,Aa,4,2\nWest,A,Bb,1,1\nEast,B,Cc,9,1\nWest,B,d,9,1\nWest,C,e,9,1\n";
    EXPECT_EQ(pointsIn(text, "A"), fiveAndThree);
}

TEST(Places, ACountrysOwnRowIsItsTotalOrItsMainPart) {
    const std::string head =
        "country,province,2020-03-01,2020-03-02\nPeru,,7,2\nChile,North,4,2\nChile,South,1,1\n";
    EXPECT_EQ(pointsIn(head + "Chile,,5,3\n", "Chile"), fiveAndThree);
    EXPECT_EQ(pointsIn(head + "Chile,Total,5,3\n", "all"), "2020-03-01 12, 2020-03-02 5");
    EXPECT_EQ(pointsIn(head + "Chile,Chile,5,3\n", "all"), "2020-03-01 12, 2020-03-02 5");
    EXPECT_EQ(pointsIn(head + "Chile,,500,300\n", "Chile"), "2020-03-01 505, 2020-03-02 303");
}

TEST(Places, ATotalAmongTheRegionsIsNeverSummedTwice) {
    for (const std::string total :
         {"World", "TOTAL", "Gesamt", "Totaal", "Hele landet", "全国", "合计", "Deutschland"})
        EXPECT_EQ(pointsIn("region,2020-03-01,2020-03-02\nA,4,2\nB,1,1\n" + total + ",5,3\n", "all"),
                  fiveAndThree)
            << total;
    EXPECT_EQ(pointsIn("region,2020-03-01,2020-03-02\nA,40,20\nB,10,10\nAll of the North,55,33\n", "all"),
              "2020-03-01 50, 2020-03-02 30");
    const std::string unknown = "region,2020-03-01,2020-03-02\nA,4,2\nB,1,1\nC,5,3\n";
    EXPECT_THAT(errorOf(findRegion(readText(unknown), "all")), HasSubstr("\"C\" is about the sum"));
    EXPECT_EQ(textOf(seriesIn(readText(unknown, {{"total-row", "C"}}), "all")), fiveAndThree);
    EXPECT_EQ(totalOn(readText(unknown, {{"total-row", "none"}}), "all", "", "2020-03-01"), 10);
}

TEST(Places, ASumCarriesTotalsOverMissingDays) {
    EXPECT_EQ(pointsIn("date,region,total cases\n2020-03-01,A,5\n2020-03-02,B,1\n2020-03-03,A,7\n", "all"),
              "2020-03-01 5, 2020-03-02 6, 2020-03-03 8");
}

TEST(Places, PopulationsComeFromTheFileElseFromTheBuiltInTable) {
    const Dataset read = readText(
        "date,country,code,population,new "
        "cases\n2020-03-01,Namibia,NA,2500000,1\n2020-03-01,Deutschland,DE,,2\n2020-03-01,Atlantis,,,2\n");
    EXPECT_EQ(must(findRegion(read, "na")).population, 2'500'000);
    EXPECT_EQ(must(findRegion(read, "Germany")).population, 80'159'700);
    EXPECT_FALSE(must(findRegion(read, "Atlantis")).population);
    EXPECT_EQ(must(selectData(read, {.region = "Atlantis", .population = 50})).region->population, 50);
    EXPECT_THAT(errorOf(findRegion(read, "Namibai")), HasSubstr("Did you mean \"Namibia\""));
    EXPECT_THAT(errorOf(findRegion(read, "")), HasSubstr("3 regions"));
}

TEST(Places, SiblingFilesAndATableOfPopulationsAreJoined) {
    const Scratch scratch;
    const std::string head = "region,2020-03-01,2020-03-02\n";
    const auto cases = scratch.write("daily_cases.csv", head + "North,50,30\nSouth,9,1\n");
    scratch.write("daily_deaths.csv", head + "South,0,0\nNorth,5,3\n");
    scratch.write("population.csv", "region;inhabitants\nNorth;1.000.000\nSouth;5.000\n");
    EXPECT_EQ(textOf(seriesIn(must(readDataset(cases)), "North", "deaths")), fiveAndThree);
    EXPECT_EQ(must(findRegion(must(readDataset(cases)), "all")).population, 1'005'000);
    EXPECT_EQ(must(readDataset(cases, {{"siblings", "ignore"}})).regions[0].series.size(), 1U);
}

TEST(Places, SiblingFilesAreReadWithTheSameChoices) {
    const Scratch scratch;
    const auto cases =
        scratch.write("a_cases.csv", "day,region,sex,new cases\n1,North,male,50\n1,North,female,40\n");
    scratch.write("a_deaths.csv", "day,region,sex,new deaths\n1,North,male,5\n1,North,female,4\n");
    scratch.write("a_recovered.csv", "day,region,new recovered\n1,North,30\n2,North,20\n");
    const Dataset men = must(readDataset(
        cases, {{"split:sex", "male"}, {"first-day", "2020-03-01"}, {"kind:deaths", "cumulative"}}));
    const Series deaths = seriesIn(men, "North", "deaths");
    EXPECT_EQ(textOf(deaths), "2020-03-01 5");
    EXPECT_EQ(deaths.kind, SeriesKind::Cumulative);
    EXPECT_THAT(men.notes.back().text(), testing::HasSubstr("a_recovered.csv was not joined"));
}

} // namespace
} // namespace epifront::test
