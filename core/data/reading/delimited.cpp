#include "core/data/reading/delimited.h"

#include "core/base/text.h"
#include "core/data/import.h"
#include "core/data/reading/dates.h"

#include <algorithm>
#include <array>

namespace epifront::reading {
namespace {

// In order of preference: a file with semicolons may well have a comma in every line, but not the reverse.
constexpr std::string_view separatorMarks = "\t;|, ";
constexpr std::array<const char*, 5> separatorNames{"tab", "semicolon", "bar", "comma", "space"};
constexpr std::size_t spaceSeparator = 4;

// As "1 March 2020" is, but not "2020-03-01 5".
bool isOneDate(std::string_view line) {
    const std::size_t last = line.rfind(' ');
    return stampOf(line).form == Stamp::Form::Day &&
           (line.find(':') != std::string::npos || stampOf(line.substr(0, last)).form != Stamp::Form::Day);
}

std::size_t likeliestSeparator(std::string_view whole) {
    const std::string_view text = whole.substr(0, 200'000); // its end counts as that of a line
    std::array<int, separatorNames.size()> linesWith{};
    std::array<bool, separatorNames.size()> seen{};
    int lines = 0;
    int dateLines = 0;
    bool quoted = false;
    std::size_t start = 0;
    for (std::size_t i = 0; i <= text.size() && lines < 300; ++i) {
        const char c = i < text.size() ? text[i] : '\n';
        if (c == '"' && (quoted || i == start || text[i - 1] == '"' ||
                         separatorMarks.find(text[i - 1]) != std::string::npos))
            quoted = !quoted;
        if (quoted)
            continue;
        if (const std::size_t mark = separatorMarks.find(c); mark != std::string::npos)
            seen[mark] = seen[mark] || c != '\t' ||
                         (i > start && i + 1 < text.size() && text[i + 1] >= ' ' && text[i - 1] != ',' &&
                          text[i - 1] != ';' && text[i + 1] != ',' && text[i + 1] != ';'); // not padding
        if (c != '\n' && c != '\r')
            continue;
        if (const std::string_view line = trimmed(text.substr(start, i - start)); !line.empty()) {
            ++lines;
            dateLines += isOneDate(line) ? 1 : 0;
            for (std::size_t mark = 0; mark < seen.size(); ++mark)
                linesWith[mark] += seen[mark] ? 1 : 0;
        }
        seen = {};
        start = i + 1;
    }
    const int most = *std::max_element(linesWith.begin(), linesWith.begin() + spaceSeparator);
    if (4 * most < linesWith[spaceSeparator] && 2 * dateLines < lines)
        return spaceSeparator;
    return std::find_if(linesWith.begin(), linesWith.end(), [&](int count) { return count >= 0.7 * most; }) -
           linesWith.begin();
}

class DelimitedScanner {
public:
    DelimitedScanner(std::string_view text, char separator) : text_(text), separator_(separator) {}

    [[nodiscard]] bool done() const { return at_ >= text_.size(); }
    [[nodiscard]] bool nearEnd() const { return at_ + 50'000 > text_.size(); }
    [[nodiscard]] std::size_t line() const { return line_; }
    [[nodiscard]] double share() const {
        return static_cast<double>(at_) / static_cast<double>(text_.size());
    }

    // False at a quotation mark that is never closed.
    bool readRow(std::string& packed) {
        packed.clear();
        if (copyPlainRow(packed))
            return true;
        for (std::size_t cells = 0; cells <= mostDataColumns || done(); ++cells) {
            if (!readCell(packed))
                return false;
            if (done() || text_[at_] != separator_)
                break;
            ++at_;
            packed += Grid::separator;
            if (cells == mostDataColumns)
                packed += '?'; // enough to be refused for its width
        }
        endLine();
        return true;
    }

private:
    static constexpr std::size_t blockSize = 32;

    [[nodiscard]] bool endsLine(std::size_t i) const {
        return i >= text_.size() || text_[i] == '\n' || text_[i] == '\r';
    }

    void endLine() {
        at_ += text_.substr(std::min(at_, text_.size())).starts_with("\r\n") ? 2 : 1;
        ++line_;
    }

    [[nodiscard]] bool isCopiedByte(char c) const {
        return (static_cast<signed char>(c) > ' ' && c != '"') || c == separator_;
    }

    // With no early exit, so that the compiler tests all the bytes at once.
    [[nodiscard]] bool isBlockCopied(std::size_t first) const {
        if (first + blockSize > text_.size())
            return false;
        std::uint8_t others = 0;
        for (std::size_t i = 0; i < blockSize; ++i)
            others += isCopiedByte(text_[first + i]) ? 0 : 1;
        return others == 0;
    }

    // Most rows of most files have nothing to unquote or trim.
    bool copyPlainRow(std::string& packed) {
        if (separator_ == ' ')
            return false;
        const auto isCopied = [this](std::size_t i) { return i < text_.size() && isCopiedByte(text_[i]); };
        const auto isPlain = [&](std::size_t i) { return isCopied(i) && text_[i] != separator_; };
        const auto pastCopied = [&](std::size_t i) {
            while (isBlockCopied(i))
                i += blockSize;
            while (isCopied(i))
                ++i;
            return i;
        };
        std::size_t end = pastCopied(at_);
        while (end > at_ && isPlain(end - 1) && isPlain(end + 1) && text_[end] == ' ')
            end = pastCopied(end + 1);
        if (!endsLine(end))
            return false;
        packed = text_.substr(at_, end - at_);
        std::transform(packed.begin(), packed.end(), packed.begin(),
                       [separator = separator_](char c) { return c == separator ? Grid::separator : c; });
        at_ = end;
        endLine();
        return true;
    }

    bool readCell(std::string& packed) {
        while (!done() && (text_[at_] == ' ' || (text_[at_] == '\t' && separator_ != '\t')))
            ++at_;
        if (text_.substr(at_).starts_with("=\"")) // how spreadsheets are told to keep leading zeros
            ++at_;
        cell_.clear();
        if (!done() && text_[at_] == '"' && !readQuoted())
            return false;
        const std::size_t start = at_;
        while (!endsLine(at_) && text_[at_] != separator_)
            ++at_;
        cell_ += text_.substr(start, at_ - start);
        Grid::pack(packed, cell_);
        return true;
    }

    bool readQuoted() {
        const std::size_t firstLine = line_;
        while (!done() && text_[at_] == '"') {
            const std::size_t close = text_.find('"', at_ + 1);
            if (close == std::string::npos)
                return false;
            const std::string_view inside = text_.substr(at_ + 1, close - at_ - 1);
            line_ += std::count(inside.begin(), inside.end(), '\n');
            cell_ += inside;
            at_ = close + 1;
            if (!done() && text_[at_] == '"')
                cell_ += '"';
        }
        // Two stray marks, each opening a cell, would swallow the rows between them.
        const std::size_t next = separator_ == ' ' ? at_ : text_.find_first_not_of(' ', at_);
        return line_ == firstLine || endsLine(next) || text_[next] == separator_;
    }

    std::string_view text_;
    char separator_;
    std::string cell_;
    std::size_t at_ = 0;
    std::size_t line_ = 1;
};

} // namespace

Result<Grid> readDelimited(std::string_view text, Decisions& decisions) {
    std::size_t likeliest = likeliestSeparator(text);
    const bool declared = text.size() > 5 && (text.starts_with("sep=") || text.starts_with("SEP=")) &&
                          separatorMarks.find(text[4]) != std::string::npos; // Excel's first line
    if (declared)
        likeliest = separatorMarks.find(text[4]);
    EPIFRONT_TRY(const std::string name, decisions.choose("separator", separatorNames[likeliest],
                                                          {separatorNames.begin(), separatorNames.end()}));
    const char separator = separatorMarks[std::find(separatorNames.begin(), separatorNames.end(), name) -
                                          separatorNames.begin()];

    Grid grid;
    std::string packed;
    std::array<std::size_t, 3> lastWidths{}; // of the last three rows, the latest first
    for (DelimitedScanner scanner(text, separator); !scanner.done();) {
        const std::size_t line = scanner.line();
        if (!scanner.readRow(packed))
            return failAt(decisions.at(line),
                          "A quotation mark on this line is never closed. The file may be cut short.");
        if (scanner.nearEnd())
            lastWidths = {static_cast<std::size_t>(std::count(packed.begin(), packed.end(), Grid::separator)),
                          lastWidths[0], lastWidths[1]};
        if (!declared || line > 1)
            grid.addRow(packed, line);
        if (grid.width() > mostDataColumns)
            return failAt(decisions.at(line), "The table has more than the limit of %1 columns.",
                          mostDataColumns);
        if (line % 4096 == 0) {
            if (decisions.progress.stopRequested())
                return cancelled();
            decisions.progress.report(0.3 * scanner.share());
        }
    }
    if (static_cast<unsigned char>(text.empty() ? '\n' : text.back()) >= ' ' && lastWidths[0] > 0 &&
        lastWidths[0] < lastWidths[1] && lastWidths[1] == lastWidths[2])
        decisions.notes.push_back(message(
            "The last line stops early. The file may be cut short, and that line's last number with it."));
    return grid;
}

} // namespace epifront::reading
