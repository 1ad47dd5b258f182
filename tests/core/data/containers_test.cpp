#include "core/base/names_of.h"
#include "tests/core/data/data_support.h"
#include "tests/support/writers.h"

namespace epifront::test {
namespace {

using testing::HasSubstr;

constexpr const char* twoDays = "2020-03-01 5, 2020-03-02 3";
constexpr const char* twoDaysCsv = "date,new_cases\n2020-03-01,5\n2020-03-02,3\n";

TEST(Containers, EveryUsualSeparatorAndLineEndingIsFound) {
    for (const std::string separator : {",", ";", "\t", "|", "   ", " , "})
        for (const std::string end : {"\n", "\r\n", "\r"})
            EXPECT_EQ(pointsIn(joined({joined({"date", "new_cases"}, separator),
                                       joined({"2020-03-01", "5"}, separator),
                                       joined({"2020-03-02", "3"}, separator)},
                                      end)),
                      twoDays)
                << separator << end;
    EXPECT_EQ(pointsIn("sep=;\ndate;new_cases\n2020-03-01;5\n2020-03-02;3"), twoDays);
}

TEST(Containers, QuotesHoldSeparatorsQuotesAndLineBreaks) {
    const Dataset read =
        readText("date,region,\"new\ncases\"\n2020-03-01,\"Korea, \"\"South\"\"\",5\n2020-03-01,=1+1,2\n");
    EXPECT_EQ(read.regions[0].name, "=1+1");
    EXPECT_EQ(read.regions[1].name, "Korea, \"South\"");
    EXPECT_THAT(toCsv(contentsOf(read)), HasSubstr("'=1+1"));
}

TEST(Containers, BrokenRowsAreRefusedWithTheirLine) {
    EXPECT_THAT(refusalOf("date,new_cases\n2020-03-01,5\n2020-03-02,\"3\n"),
                HasSubstr("file.csv:3: A quotation mark"));
    EXPECT_THAT(refusalOf("date,new_cases\n2020-03-01,950\n2020-03-02,1,234\n"),
                HasSubstr("file.csv:3: This row has more cells"));
}

TEST(Containers, ALastLineThatStopsEarlyIsPointedOut) {
    EXPECT_THAT(readText("date,new cases,new deaths\n2020-03-01,50,1\n2020-03-02,3").notes.at(0).text(),
                HasSubstr("cut short"));
}

TEST(Containers, GzipAndZipAreUnpacked) {
    EXPECT_EQ(pointsIn(gzipped(twoDaysCsv)), twoDays);
    EXPECT_EQ(pointsIn(gzipped("date,new_cases\n2020-03-01,5\n") + gzipped("2020-03-02,3\n")), twoDays);
    EXPECT_EQ(pointsIn(zipped({{"README.txt", "About these data"}, {"counts.csv", twoDaysCsv}})), twoDays);
    EXPECT_THAT(refusalOf(gzipped(twoDaysCsv).substr(0, 30)), HasSubstr("cut short"));
    EXPECT_THAT(refusalOf(zipped({{"a.csv", twoDaysCsv}}).substr(0, 60)), HasSubstr("cut short"));
}

TEST(Containers, AZipOfAnUnknownMethodIsNotCalledDamaged) {
    std::string bytes = zipped({{"a.csv", twoDaysCsv}});
    constexpr char ppmd = 98;
    bytes[8] = bytes[bytes.find("PK\1\2") + 10] = ppmd;
    EXPECT_THAT(refusalOf(bytes), HasSubstr("Unpack it"));
}

TEST(Containers, TheLikeliestSheetIsTakenAndNamed) {
    const std::string book =
        workbookOf({{"Notes", {{"About"}, {"Updated", "@43900"}}},
                    {"Tests", {{"date", "new tests"}, {"@43891", "50"}, {"@43892", "30"}, {"@43893", "70"}}},
                    {"Daily", {{"date", "new cases"}, {"@43891", "5"}, {"@43892.75", "3"}}}});
    const Dataset read = readText(book);
    EXPECT_EQ(textOf(seriesIn(read, "")), twoDays);
    EXPECT_THAT(read.notes[0].text(), HasSubstr("\"Daily\""));
    EXPECT_EQ(seriesIn(readText(book, {{"sheet", "tests"}}), "").values[0], 50);
    EXPECT_THAT(refusalOf(book, {{"sheet", "Weekly"}}), HasSubstr("Notes, Tests, Daily"));
}

TEST(Containers, WorkbooksCountDaysFrom1900Or1904) {
    EXPECT_EQ(pointsIn(workbookOf({{"a", {{"date", "new cases"}, {"@42429", "5"}, {"@42430", "3"}}}}, true)),
              twoDays);
    EXPECT_EQ(pointsIn(workbookOf({{"a", {{"date", "new cases"}, {"43891", "5"}, {"43892", "3"}}}})),
              twoDays);
}

TEST(Containers, AWorkbooksOwnNumbersAreNeverInDoubt) {
    EXPECT_EQ(pointsIn(workbookOf({{"a", {{"date", "R"}, {"@43891", "1.234"}}}})), "2020-03-01 1.234");
    EXPECT_EQ(askedAbout(workbookOf({{"a", {{"date", "new cases"}, {"@43891", "'1.234"}}}})), "decimal");
}

TEST(Containers, AWorkbookMayStoreWholeNumbersAsFloats) {
    EXPECT_EQ(pointsIn(workbookOf(
                  {{"a", {{"date", "new cases"}, {"n:2.0200301E7", "n:5.0"}, {"n:2.0200302E7", "n:3.0"}}}})),
              twoDays);
}

TEST(Containers, FilesOfAnArchiveMayDifferInCaseAlone) {
    const std::string archive = zipped({{"A.csv", "date,new_cases\n2020-03-01,9\n"}, {"a.csv", twoDaysCsv}});
    EXPECT_EQ(textOf(seriesIn(readText(archive, {{"sheet", "a.csv"}}), "")), twoDays);
}

TEST(Containers, OtherFormatsAreRefusedWithWhatToSaveThemAs) {
    EXPECT_THAT(refusalOf("\xD0\xCF\x11\xE0\xA1\xB1"), HasSubstr("Save it as .xlsx or CSV"));
    EXPECT_THAT(refusalOf(zipped({{"content.xml", "<a/>"}, {"mimetype", "ods"}})), HasSubstr("(.ods)"));
    EXPECT_THAT(refusalOf("\n<!DOCTYPE html><html>"), HasSubstr("web page"));
    EXPECT_THAT(refusalOf("{\"records\": []}"), HasSubstr("JSON"));
    EXPECT_THAT(refusalOf(std::string("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16)), HasSubstr("not a text file"));
    EXPECT_THAT(refusalOf(" \n\n"), HasSubstr("empty"));
    EXPECT_THAT(refusalOf("date,cases\n"), HasSubstr("no rows"));
}

TEST(Containers, InputPastALimitIsRefused) {
    std::string wide;
    for (std::size_t i = 0; i <= mostDataColumns; ++i)
        wide += "a,";
    EXPECT_THAT(refusalOf(wide), HasSubstr("20000 columns"));

    const Scratch scratch;
    std::filesystem::resize_file(scratch.write("large.csv", twoDaysCsv), mostDataBytes + 1);
    EXPECT_THAT(errorOf(readDataset(scratch.path("large.csv"))), HasSubstr("500 MB"));

    std::string archive = zipped({{"a.csv", twoDaysCsv}});
    archive[archive.find("PK\1\2") + 27] = '\x40'; // the top byte of its unpacked size
    EXPECT_THAT(refusalOf(archive), HasSubstr("unpacks to more"));
}

TEST(Containers, ReadingCanBeCancelled) {
    std::string text = "day,new cases\n";
    for (int i = 0; i < 5000; ++i)
        text += std::to_string(i) + ",1\n";
    std::stop_source stop;
    stop.request_stop();
    EXPECT_TRUE(importBytes(text, "a.csv", {}, stop.get_token()).dataset.error().cancelled);
}

TEST(Encodings, EachIsFoundFromTheWordsOfTheFile) {
    const std::vector<std::array<const char*, 3>> cases{
        {"UTF-8", "\uFEFFDatum;Land;neue Fälle", "Österreich"},
        {"UTF-16", "Datum;Land;neue Fälle", "Österreich"},
        {"UTF-16BE", "date;region;new cases", "São Paulo"},
        {"UTF-16LE", "date;region;new cases", "São Paulo"},
        {"windows-1252", "date;région;nouveaux cas", "Île-de-France"},
        {"windows-1252", "date;region;new cases", "Møre og Romsdal"},
        {"windows-1250", "date;region;new cases", "Małopolskie"},
        {"windows-1251", "дата;регион;новые случаи", "Москва"},
        {"Shift_JIS", "日付;都道府県;新規陽性者数", "東京都"},
        {"GBK", "日期;省份;新增确诊", "湖北"},
        {"Shift_JIS", "date;region;new cases", "さいたま市"}};
    for (const auto& [encoding, header, region] : cases) {
        const Dataset read = readText(encoded(
            joined({header, "\n2020-03-01;", region, ";5\n2020-03-02;", region, ";3\n"}, ""), encoding));
        EXPECT_EQ(read.regions[0].name, region) << encoding;
        EXPECT_EQ(textOf(seriesIn(read, "", "cases")), twoDays) << encoding;
    }
}

TEST(Encodings, AFewNamesInAnotherScriptTellItsCodePage) {
    const std::vector<std::pair<std::string, std::vector<std::string>>> cases{
        {"windows-1253", {"Αττική", "Θεσσαλία", "Κρήτη", "Ήπειρος", "Πελοπόννησος"}},
        {"windows-1255", {"ירושלים", "תל אביב", "חיפה", "באר שבע", "ראשון לציון"}},
        {"windows-1256", {"القاهرة", "الإسكندرية", "الجيزة", "أسوان", "الأقصر"}},
        {"windows-874", {"กรุงเทพมหานคร", "เชียงใหม่", "ภูเก็ต", "ขอนแก่น", "นครราชสีมา"}},
        {"windows-1251", {"Москва", "Новосибирская область", "Краснодарский край", "Татарстан"}},
        {"KOI8-R", {"Москва", "Новосибирская область", "Краснодарский край", "Татарстан"}},
        {"IBM866", {"Москва", "Новосибирская область", "Краснодарский край", "Татарстан"}},
        {"windows-949", {"서울특별시", "대구광역시", "부산광역시", "더샾아파트"}}};
    for (const auto& [encoding, regions] : cases) {
        std::string text = "date,region,new cases\n";
        for (const std::string& region : regions)
            text += joined({"2020-03-01,", region, ",5\n2020-03-02,", region, ",3\n"}, "");
        EXPECT_THAT(namesOf(readText(encoded(text, encoding.c_str())).regions),
                    testing::IsSupersetOf(regions))
            << encoding;
    }
}

TEST(Encodings, AChoiceInAnotherEncodingIsRefused) {
    EXPECT_THAT(errorOf(importBytes(std::string(twoDaysCsv), "a.csv", {{"kind:F\xE4lle", "new"}}).dataset),
                HasSubstr("not UTF-8"));
}

TEST(Encodings, OneCanBeNamed) {
    const std::string bytes = encoded("date,region,new cases\n2020-03-01,İzmir,5\n", "windows-1254");
    EXPECT_EQ(readText(bytes, {{"encoding", "cp1254"}}).regions[0].name, "İzmir");
    EXPECT_THAT(refusalOf(bytes, {{"encoding", "klingon"}}), HasSubstr("\"klingon\" is unknown"));
    EXPECT_THAT(refusalOf(bytes, {{"encodnig", "UTF-8"}}), HasSubstr("Did you mean \"encoding\""));
}

} // namespace
} // namespace epifront::test
