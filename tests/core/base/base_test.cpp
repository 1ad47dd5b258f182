#include "core/base/files.h"
#include "core/base/table.h"
#include "core/base/text.h"
#include "core/base/toml_section.h"
#include "tests/support/support.h"

#include <sys/resource.h>

#include <cmath>
#include <csignal>

namespace epifront::test {
using testing::HasSubstr;

TEST(Message, ArgumentsAreNeverScannedForMarks) {
    EXPECT_EQ(message("%2 of %1 is 50%", "%2", 0.5).text(), "0.5 of %2 is 50%");
}

TEST(Error, QuotesTheLineAndMarksTheColumn) {
    EXPECT_EQ(failAt({"a.toml", 3, 5, "x = y"}, "No y.").value().text(),
              "a.toml:3:5: No y.\n    x = y\n        ^");
}

TEST(Date, KnowsTheCalendar) {
    EXPECT_EQ(*Date::fromIso("2020-03-01") - *Date::fromIso("2020-02-28"), 2);
    EXPECT_EQ(Date::fromIso("1918-09-16")->weekday(), 0);
    EXPECT_EQ((*Date::fromIso("2020-12-31") + 1).iso(), "2021-01-01");
    EXPECT_FALSE(Date::fromIso("2021-02-29"));
    EXPECT_FALSE(Date::fromIso("2021-2-9"));
}

TEST(Text, OnlyAWholeFiniteNumberParses) {
    EXPECT_EQ(parseNumber(" +1e-3 "), 1e-3);
    for (const char* bad : {"", "0,5", "nan", "inf", "1e999", "1x", "+-1"})
        EXPECT_FALSE(parseNumber(bad)) << bad;
}

TEST(Text, AListParsesOnlyIfEveryPartDoes) {
    EXPECT_EQ(parseNumbers("1: -0.5", ':'), (std::vector<double>{1, -0.5}));
    for (const char* bad : {"", "1,", "1,x,2"})
        EXPECT_TRUE(parseNumbers(bad, ',').empty()) << bad;
}

TEST(Text, ASlipSuggestsTheNearestName) {
    const std::vector<std::string> known{"beta0", "alpha", "gamma", "k"};
    EXPECT_EQ(nearestName("Beta", known), "beta0");
    EXPECT_EQ(nearestName("gamam", known), "gamma");
    EXPECT_FALSE(nearestName("z", known));
    EXPECT_THAT(unknownName("lockdown", known).value().text(), HasSubstr("beta0, alpha, gamma, k"));
}

TEST(Csv, TextStaysTextAndNumbersReadBack) {
    const Table table{{"name", "value"}, {{"=1+1", -0.1}, {"a,\"b\"", std::nan("")}, {Date{0}, 1.0 / 3}}};
    EXPECT_EQ(toCsv(table), "name,value\n'=1+1,-0.1\n\"a,\"\"b\"\"\",\n1970-01-01,0.3333333333333333\n");
    EXPECT_THAT(toCsv(table, {.decimalComma = true}), HasSubstr("'=1+1;-0,1\n"));
}

TEST(Files, AFailedWriteLeavesTheEarlierFileWhole) {
    const Scratch scratch;
    const auto path = scratch.write("São Paulo.txt", "first");
    std::filesystem::permissions(path, std::filesystem::perms::owner_read);
    EXPECT_THAT(errorOf(writeFileAtomically(path, "second")), HasSubstr("cannot be written"));
    EXPECT_EQ(scratch.read("São Paulo.txt"), "first");
    EXPECT_THAT(errorOf(writeFileAtomically(scratch.path("no/folder"), "")), HasSubstr("No such file"));
}

TEST(Files, ReadingNamesTheCause) {
    const Scratch scratch;
    EXPECT_THAT(errorOf(readFile(scratch.path("absent"), 10)), HasSubstr("No such file"));
    EXPECT_THAT(errorOf(readFile(scratch.path(), 10)), HasSubstr("folder"));
    EXPECT_THAT(errorOf(readFile(scratch.write("big", "12345"), 4)), HasSubstr("limit"));
}

TEST(Files, ALinkStaysALinkAndAPrivateFileStaysPrivate) {
    namespace fs = std::filesystem;
    const Scratch scratch;
    fs::create_symlink("target", scratch.path("link"));
    scratch.write("link", "first"); // it points to nothing yet
    fs::permissions(scratch.path("target"), fs::perms::owner_read | fs::perms::owner_write);
    scratch.write("link", "second");
    EXPECT_TRUE(fs::is_symlink(scratch.path("link")));
    EXPECT_EQ(scratch.read("target"), "second");
    EXPECT_EQ(fs::status(scratch.path("target")).permissions(),
              fs::perms::owner_read | fs::perms::owner_write);
    fs::create_symlink("loop", scratch.path("loop"));
    EXPECT_THAT(errorOf(writeFileAtomically(scratch.path("loop"), "")), HasSubstr("symbolic links"));
}

TEST(Files, AWriteThatRunsOutOfRoomLeavesTheEarlierFileAndNoDraft) {
    const Scratch scratch;
    const auto path = scratch.write("plan", "first");
    rlimit usual{};
    ASSERT_EQ(getrlimit(RLIMIT_FSIZE, &usual), 0);
    const rlimit small{1000, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    const Result<> written = writeFileAtomically(path, std::string(2000, 'x'));
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);
    EXPECT_THAT(errorOf(written), HasSubstr("cannot be written"));
    EXPECT_EQ(scratch.read("plan"), "first");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 1);
}

TEST(Files, TheDraftOfAKilledSaveIsRemovedByALaterOne) {
    const Scratch scratch;
    const auto fresh = scratch.write(".epifront-00000001.part", "under way");
    const auto other = scratch.write("notes.part", "the user's");
    const auto old = scratch.write(".epifront-00000002.part", "half");
    for (const auto& path : {old, other})
        std::filesystem::last_write_time(path,
                                         std::filesystem::last_write_time(path) - std::chrono::hours(2));
    scratch.write("plan", "whole");
    EXPECT_FALSE(std::filesystem::exists(old));
    EXPECT_TRUE(std::filesystem::exists(fresh) && std::filesystem::exists(other));
}

TEST(Toml, OnlyDotsInKeysCountAsNesting) {
    std::string quoted = "a";
    std::string tables = "a";
    for (int i = 0; i < 1000; ++i) {
        quoted += ".\"=,\"";
        tables += i % 10 == 0 ? "={a" : ".a";
    }
    for (const std::string& key : {quoted, tables})
        EXPECT_THAT(errorOf(TomlSection::parse(key + "=1", "")), HasSubstr("too deeply"));
    const std::string dots(1000, '.');
    EXPECT_EQ(
        errorOf(TomlSection::parse("#" + dots + "\na = \"\\\"" + dots + "\"\nb = '''" + dots + "''''", "")),
        "");
}

TEST(Toml, WhatAWordProcessorPutsInIsNamed) {
    for (const char* text : {"a = “b”", "a =\u00A01", "a = −1"})
        EXPECT_THAT(errorOf(TomlSection::parse(text, "")), HasSubstr("typographic")) << text;
}

} // namespace epifront::test
