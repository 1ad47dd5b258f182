// Cells and tables at the edge of what makes sense.
#include "tests/core/data/data_support.h"

namespace epifront::test {
namespace {

using testing::HasSubstr;

TEST(Edges, ADatabasesNullDateIsNotThatOfTheYear2001) {
    for (const std::string null : {"0001-01-01", "01/01/0001", "1 Jan 0001"})
        EXPECT_THAT(refusalOf("date,new cases\n2020-03-01,5\n2020-03-02,4\n" + null + ",3\n2020-03-03,4\n"),
                    HasSubstr("\"" + null + "\" cannot be read as a date"));
}

TEST(Edges, AnExponentShowsTheDecimalMark) {
    EXPECT_EQ(pointsIn("date,new cases\n2020-03-01,1.200E+03\n2020-03-02,5\n"),
              "2020-03-01 1200, 2020-03-02 5");
}

TEST(Edges, ANumberWhoseSumsWouldOverflowIsNoCount) {
    EXPECT_THAT(refusalOf("date,new cases\n2020-03-01,5\n2020-03-02,1e308\n"), HasSubstr("not a number"));
}

TEST(Edges, AVeryLongHeaderStillShowsTheSeparator) {
    EXPECT_EQ(pointsIn("date,new cases," + std::string(300'000, 'x') + "\n2020-03-01,5\n2020-03-02,3\n"),
              "2020-03-01 5, 2020-03-02 3");
}

TEST(Edges, ShortRowsUnderAWideHeaderCannotFillTheMemory) {
    std::string text = "date,new cases" + std::string(mostDataColumns - 2, ',') + "note\n";
    for (int day = 0; day < 12'600; ++day)
        text += Date{day}.iso() + ",1\n";
    EXPECT_THAT(refusalOf(text), HasSubstr("limit of 250 million cells"));
}

TEST(Edges, OfPopulationsForSeveralYearsNoneIsPickedInSilence) {
    const Scratch scratch;
    const auto counts =
        scratch.write("counts.csv", "date,region,new cases\n2020-03-01,North,5\n2020-03-01,South,3\n");
    const auto table = scratch.write("people.csv", "region,year,population\nNorth,1950,100\nNorth,2020,900\n"
                                                   "South,1950,200\nSouth,2020,800\n");
    const Dataset read = must(readDataset(counts, {{"populations", table.string()}}));
    EXPECT_FALSE(read.regions.at(0).population);
    EXPECT_THAT(read.notes.back().text(), HasSubstr("several rows for each"));
}

} // namespace
} // namespace epifront::test
