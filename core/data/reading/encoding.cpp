#include "core/data/reading/encoding.h"

#include "core/data/countries.h"
#include "core/data/names.h"
#include "core/data/reading/vocabulary.h"

#include <uchardet.h>
#include <unicode/ucnv.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <memory>
#include <set>

namespace epifront::reading {
namespace {

constexpr std::array usualEncodings{
    "windows-1252", "Shift_JIS",    "GB18030",      "windows-1250", "windows-1251", "windows-949", "Big5",
    "EUC-JP",       "windows-1253", "windows-1254", "windows-1255", "windows-1256", "windows-874", "KOI8-R",
    "IBM866",       "macintosh",    "UTF-8",        "UTF-16LE",     "UTF-16BE"};
constexpr std::size_t legacyEncodings = usualEncodings.size() - 3;

// What uchardet may say of a file in a Windows code page. ICU's EUC-KR lacks the rarer syllables.
constexpr std::array<std::pair<std::string_view, const char*>, 7> windowsKin{
    {{"UHC", "windows-949"},
     {"EUC-KR", "windows-949"},
     {"MAC-CYRILLIC", "windows-1251"},
     {"ISO-8859-7", "windows-1253"},
     {"ISO-8859-8", "windows-1255"},
     {"TIS-620", "windows-874"},
     {"ISO-8859-11", "windows-874"}}};

bool isHighByte(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

struct Utf8Tally {
    std::size_t valid = 0; // characters of several bytes
    std::size_t invalid = 0;
};

Utf8Tally tallyUtf8(std::string_view text) {
    Utf8Tally tally;
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
    for (std::size_t i = 0; i < text.size();) {
        std::uint64_t eight = 0;
        if (i + 8 <= text.size() && (std::memcpy(&eight, bytes + i, 8), eight & 0x8080808080808080U) == 0) {
            i += 8;
            continue;
        }
        UChar32 c = 0;
        U8_NEXT(bytes, i, text.size(), c); // NOLINT: ICU's macro
        tally.valid += c >= 0x80 ? 1 : 0;
        tally.invalid += c < 0 ? 1 : 0;
    }
    return tally;
}

// Bytes that the encoding lacks become U+FFFD or U+001A. Nothing if ICU does not know the encoding.
std::optional<std::string> toUtf8(std::string_view bytes, const std::string& encoding) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer from(ucnv_open(encoding.c_str(), &status));
    const icu::LocalUConverterPointer to(ucnv_open("UTF-8", &status));
    if (U_FAILURE(status))
        return std::nullopt;
    std::string text;
    text.reserve(bytes.size() + bytes.size() / 2);
    std::array<char, 16384> buffer{};
    std::array<UChar, 1024> pivot{};
    UChar* pivotRead = pivot.data();
    UChar* pivotWritten = pivot.data();
    const char* source = bytes.data();
    do {
        status = U_ZERO_ERROR;
        char* target = buffer.data();
        ucnv_convertEx(to.getAlias(), from.getAlias(), &target, buffer.data() + buffer.size(), &source,
                       bytes.data() + bytes.size(), pivot.data(), &pivotRead, &pivotWritten,
                       pivot.data() + pivot.size(), 0, 1, &status);
        text.append(buffer.data(), target);
    } while (status == U_BUFFER_OVERFLOW_ERROR);
    return text;
}

// The distinct cells that are not ASCII: all the evidence there is, without the numbers that drown it.
std::set<std::string_view> foreignCells(std::string_view bytes) {
    constexpr std::string_view ends =
        ",;\t\r\n\""; // none is the second byte of a character in a CJK encoding
    std::set<std::string_view> cells;
    for (std::size_t i = 0, looked = 0; i < bytes.size() && cells.size() < 100 && looked < 20'000; ++i) {
        if (!isHighByte(bytes[i]))
            continue;
        const std::size_t start = bytes.find_last_of(ends, i) + 1;
        i = std::min(bytes.find_first_of(ends, i), bytes.size());
        cells.insert(bytes.substr(start, std::min<std::size_t>(i - start, 400)));
        ++looked;
    }
    return cells;
}

// Whether nearly all the letters are pairs of bytes that `isCommon` accepts.
bool madeOfPairs(const std::set<std::string_view>& cells, bool (*isCommon)(unsigned char, unsigned char)) {
    std::size_t paired = 0;
    std::size_t others = 0;
    for (const std::string_view cell : cells) {
        for (std::size_t i = 0; i < cell.size(); ++i) {
            const bool pair = i + 1 < cell.size() && isCommon(cell[i], cell[i + 1]);
            paired += pair ? 2 : 0;
            others += !pair && (isHighByte(cell[i]) || (cell[i] >= 'A' && cell[i] != '_')) ? 1 : 0;
            i += pair ? 1 : 0;
        }
    }
    return paired >= 4 && paired >= 4 * others;
}

std::optional<std::string> wholeText(std::string_view cell, const char* encoding) {
    auto text = toUtf8(cell, encoding);
    if (text && (text->find('\x1A') != std::string::npos || text->find("\xEF\xBF\xBD") != std::string::npos))
        return std::nullopt;
    return text;
}

std::string statisticalGuess(const std::set<std::string_view>& cells) {
    // uchardet needs more text than a few names. The kana and the common kanji of Shift-JIS, and the common
    // hanzi of GBK, have first bytes of their own. Arabic and KOI8-R share GBK's, but have words of odd
    // length.
    if (madeOfPairs(cells, [](unsigned char first, unsigned char second) {
            return first >= 0x81 && first <= 0x98 && second >= 0x40;
        }))
        return "Shift_JIS";
    const bool hanzi =
        madeOfPairs(cells,
                    [](unsigned char first, unsigned char second) {
                        return first >= 0xB0 && first <= 0xD7 && second >= 0xA1;
                    }) &&
        10 * std::ranges::count_if(cells, [](auto cell) { return !wholeText(cell, "GB18030"); }) <=
            std::ssize(cells);
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    std::size_t high = 0;
    std::size_t letters = 0;
    for (const std::string_view cell : cells) {
        uchardet_handle_data(detector.get(), cell.data(), cell.size());
        uchardet_handle_data(detector.get(), " ", 1);
        high += std::count_if(cell.begin(), cell.end(), isHighByte);
        letters += std::count_if(cell.begin(), cell.end(), [](char c) { return c >= 'A' && c <= 'z'; });
    }
    uchardet_data_end(detector.get());
    const std::string guess = uchardet_get_charset(detector.get());
    if (hanzi && guess != "EUC-KR" && guess != "UHC" && guess != "EUC-JP")
        return "GB18030";
    if (high < letters) { // a Latin script, of which uchardet tells the languages apart poorly in a few names
        const auto hasCentralLetter = [](std::string_view cell) {
            return cell.find_first_of("\x8C\x8D\x8F\x9A\x9D\x9E\x9F\xA3\xA5\xB3\xB9\xBF") !=
                   std::string::npos;
        };
        return std::any_of(cells.begin(), cells.end(), hasCentralLetter) ? "windows-1250" : "windows-1252";
    }
    for (const char* usual : usualEncodings)
        if (ucnv_compareNames(usual, guess.c_str()) == 0)
            return usual;
    for (const auto& [said, meant] : windowsKin)
        if (said == guess)
            return meant;
    return "windows-1252";
}

// A wrong encoding turns letters into signs, and the bits of words between those must not count.
bool isKnownForeignWord(std::string_view word) {
    const std::string folded = foldedName(word);
    if (std::none_of(word.begin(), word.end(), isHighByte) || folded.size() <= 3 ||
        folded.find(' ') != std::string::npos)
        return false;
    return monthNamed(folded) > 0 ||
           headingOf(word).has({seriesSenses, timeSenses, placeSenses, Sense::Age, Sense::Stratum});
}

// The right encoding is the one in which the file's words are known ones.
std::string likeliestLegacyEncoding(std::string_view bytes) {
    const std::set<std::string_view> cells = foreignCells(bytes);
    const std::string guess = statisticalGuess(cells);
    std::string best = guess;
    double highest = -1e9;
    for (std::size_t i = 0; i < legacyEncodings; ++i) {
        double score = usualEncodings[i] == guess ? 0.9 : 0;
        for (const std::string_view cell : cells) {
            const auto text = wholeText(cell, usualEncodings[i]);
            if (!text) {
                score -= 3;
                continue;
            }
            const auto words = wordsOf(*text);
            score += nameKey(*text).size() > 3 && findCountry(*text) ? 1 : 0;
            score += static_cast<double>(std::count_if(words.begin(), words.end(), isKnownForeignWord));
        }
        if (score > highest) {
            highest = score;
            best = usualEncodings[i];
        }
    }
    return best;
}

std::optional<std::string> wideEncoding(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xFF\xFE\0\0"sv))
        return "UTF-32LE";
    if (bytes.starts_with("\0\0\xFE\xFF"sv))
        return "UTF-32BE";
    std::array<std::size_t, 2> zeros{};
    const std::size_t looked = std::min<std::size_t>(bytes.size(), 4096);
    for (std::size_t i = 0; i < looked; ++i)
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    if (bytes.starts_with("\xFF\xFE") || (zeros[1] > looked / 8 && zeros[1] > 8 * zeros[0]))
        return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF") || (zeros[0] > looked / 8 && zeros[0] > 8 * zeros[1]))
        return "UTF-16BE";
    return std::nullopt;
}

} // namespace

Result<std::string> decodeText(std::string bytes, Decisions& decisions) {
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    std::string likeliest = wideEncoding(bytes).value_or("UTF-8");
    Utf8Tally tally;
    if (likeliest == "UTF-8") {
        if (std::string_view(bytes).substr(0, 4096).find('\0') != std::string::npos &&
            !decisions.given("encoding"))
            return failAt(decisions.at(),
                          "This is not a text file or a workbook. Save the table as CSV or .xlsx.");
        tally = tallyUtf8(bytes);
        if (tally.invalid > 0 && tally.valid < 5 * tally.invalid && !bytes.starts_with(byteOrderMark))
            likeliest = likeliestLegacyEncoding(bytes);
    }
    EPIFRONT_TRY(const std::string encoding, decisions.choose("encoding", likeliest));
    decisions.made.back().options.assign(usualEncodings.begin(), usualEncodings.end());
    if (!decisions.given("encoding") && !encoding.starts_with("UTF"))
        decisions.notes.push_back(
            message("The file does not name its encoding; it was read as %1.", encoding));
    if (encoding != "UTF-8" || likeliest != "UTF-8" || tally.invalid > 0) {
        auto text = encoding.empty() ? std::nullopt : toUtf8(bytes, encoding);
        if (!text)
            return failAt(decisions.at(),
                          "The encoding \"%1\" is unknown. Examples: UTF-8, windows-1252, Shift_JIS, GBK.",
                          encoding);
        bytes = std::move(*text);
    }
    if (bytes.starts_with(byteOrderMark))
        bytes.erase(0, byteOrderMark.size());
    return bytes;
}

} // namespace epifront::reading
