#include "core/data/reading/grid.h"

#include <algorithm>
#include <array>

namespace epifront::reading {
namespace {

// No-break, ideographic and zero-width spaces, and a byte-order mark left by joining files.
constexpr std::array<std::string_view, 4> wideBlanks{"\xC2\xA0", "\xE3\x80\x80", "\xE2\x80\x8B",
                                                     "\xEF\xBB\xBF"};

bool isBlankByte(char c) {
    return static_cast<unsigned char>(c) <= ' ';
}

std::string_view withoutBlanks(std::string_view text) {
    for (std::size_t size = 0; size != text.size();) {
        while (!text.empty() && isBlankByte(text.front()))
            text.remove_prefix(1);
        while (!text.empty() && isBlankByte(text.back()))
            text.remove_suffix(1);
        size = text.size();
        if (text.empty() || (static_cast<unsigned char>(text.front() | text.back()) < 0x80))
            break;
        for (const std::string_view blank : wideBlanks) {
            if (text.starts_with(blank))
                text.remove_prefix(blank.size());
            if (text.ends_with(blank))
                text.remove_suffix(blank.size());
        }
    }
    return text;
}

} // namespace

void Grid::pack(std::string& packed, std::string_view text) {
    const auto start = std::ssize(packed);
    packed += withoutBlanks(text);
    std::replace_if(packed.begin() + start, packed.end(), isBlankByte, ' ');
}

void Grid::addRow(std::string_view packed, std::size_t line) {
    constexpr std::size_t blockBytes = 1 << 20;
    while (packed.ends_with(separator))
        packed.remove_suffix(1);
    if (packed.empty())
        return;
    if (blocks_.empty() || blocks_.back().size() + packed.size() > blocks_.back().capacity())
        blocks_.emplace_back().reserve(std::max(packed.size(), std::min(blockBytes, 4096 + bytes_)));
    rows_.push_back({static_cast<std::uint32_t>(blocks_.size() - 1),
                     static_cast<std::uint32_t>(blocks_.back().size()), static_cast<std::uint32_t>(line)});
    blocks_.back() += packed;
    bytes_ += packed.size();
    if (packed.size() >= width_)
        width_ = std::max<std::size_t>(width_, std::count(packed.begin(), packed.end(), separator) + 1);
}

std::string_view Grid::packedRow(std::size_t row) const {
    const Row& here = rows_[row];
    const std::string_view rest = std::string_view(blocks_[here.block]).substr(here.offset);
    if (row + 1 == rows_.size() || rows_[row + 1].block != here.block)
        return rest;
    return rest.substr(0, rows_[row + 1].offset - here.offset);
}

void Grid::read(std::size_t row, Cells& cells, std::size_t least) const {
    const std::string_view packed = packedRow(row);
    cells.clear();
    const char* start = packed.data();
    for (const char& c : packed) {
        if (c == separator) {
            cells.emplace_back(start, &c - start);
            start = &c + 1;
        }
    }
    cells.emplace_back(start, packed.data() + packed.size() - start);
    if (cells.size() < least)
        cells.resize(least);
}

Cells Grid::cells(std::size_t row) const {
    Cells cells;
    read(row, cells, width_);
    return cells;
}

void Grid::releaseBefore(std::size_t row) {
    for (; released_ < rows_[row].block; ++released_)
        std::string().swap(blocks_[released_]);
}

std::string shown(std::string_view cell) {
    return std::string(cell.substr(cell.starts_with(Grid::numberMark) ? 1 : 0));
}

std::string_view firstBytes(std::string_view text, std::size_t most) {
    while (most > 0 && most < text.size() && (static_cast<unsigned char>(text[most]) & 0xC0) == 0x80)
        --most;
    return text.substr(0, most);
}

} // namespace epifront::reading
