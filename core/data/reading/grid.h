// The cells of a table as UTF-8 text, whatever container they came from. Empty rows are left out.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace epifront::reading {

using Cells = std::vector<std::string_view>;

// Cells are trimmed, and hold no control character but the mark below.
class Grid {
public:
    static constexpr char separator = '\x1F';
    // Opens a number that a workbook stored as a number: its point is a decimal point for certain.
    static constexpr char numberMark = '\x1D';

    std::string name; // of the sheet

    // `packed` is the row's cells with separators between them; `line` is where the file has it, from 1.
    void addRow(std::string_view packed, std::size_t line);
    // Appends `text` to a packed row, trimmed and with spaces for control characters.
    static void pack(std::string& packed, std::string_view text);

    [[nodiscard]] std::size_t rows() const { return rows_.size(); }
    [[nodiscard]] std::size_t width() const { return width_; }
    [[nodiscard]] std::size_t bytes() const { return bytes_; }
    [[nodiscard]] std::size_t line(std::size_t row) const { return rows_[row].line; }
    [[nodiscard]] std::string_view packedRow(std::size_t row) const;
    // Makes `cells` at least `least` long, with empty cells at the end.
    void read(std::size_t row, Cells& cells, std::size_t least = 0) const;
    [[nodiscard]] Cells cells(std::size_t row) const; // as wide as the grid

    // Frees the text of rows before `row`, so that a large file and its series are never both held whole.
    void releaseBefore(std::size_t row);

private:
    struct Row {
        std::uint32_t block;
        std::uint32_t offset;
        std::uint32_t line;
    };

    std::vector<std::string> blocks_;
    std::deque<Row> rows_;
    std::size_t released_ = 0;
    std::size_t width_ = 0;
    std::size_t bytes_ = 0;
};

// A cell as it is shown to the user.
std::string shown(std::string_view cell);
// At most that many bytes, and only whole characters.
std::string_view firstBytes(std::string_view text, std::size_t most);

} // namespace epifront::reading
