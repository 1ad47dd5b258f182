#include "core/data/reading/workbook.h"

#include "core/base/text.h"
#include "core/data/import.h"
#include "core/data/reading/dates.h"

#include <expat.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstring>
#include <set>

namespace epifront::reading {
namespace {

std::string_view localName(const char* name) {
    const char* colon = std::strchr(name, ':');
    return colon ? colon + 1 : name;
}

struct XmlAttributes {
    const char** pairs;

    std::string_view operator[](std::string_view name) const {
        for (const char** pair = pairs; *pair; pair += 2)
            if (localName(*pair) == name)
                return pair[1];
        return {};
    }
};

struct XmlVisitor {
    std::function<void(std::string_view, XmlAttributes)> open;
    std::function<void(std::string_view)> close = [](std::string_view) {};
    std::function<Result<>(double)> afterPiece = [](double) { return Result<>(); };
    std::string text; // of the <v> and <t> elements since it was last cleared, without phonetic guides
    bool inText = false;
    bool inGuide = false;
};

Result<> visitXml(const ZipArchive& archive, const std::string& name, XmlVisitor& visitor) {
    const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(XML_ParserCreate(nullptr),
                                                                              XML_ParserFree);
    if (!parser)
        throw std::bad_alloc();
    XML_SetUserData(parser.get(), &visitor);
    XML_SetElementHandler(
        parser.get(),
        [](void* data, const char* qualified, const char** attributes) {
            auto& to = *static_cast<XmlVisitor*>(data);
            const std::string_view element = localName(qualified);
            to.inGuide = to.inGuide || element == "rPh";
            to.inText = !to.inGuide && (element == "v" || element == "t");
            to.open(element, {attributes});
        },
        [](void* data, const char* qualified) {
            auto& to = *static_cast<XmlVisitor*>(data);
            const std::string_view element = localName(qualified);
            to.inGuide = to.inGuide && element != "rPh";
            to.inText = false;
            to.close(element);
        });
    XML_SetCharacterDataHandler(parser.get(), [](void* data, const char* text, int length) {
        if (auto& to = *static_cast<XmlVisitor*>(data); to.inText)
            to.text.append(text, length);
    });
    const auto parse = [&](std::string_view piece, double share) -> Result<> {
        if (XML_Parse(parser.get(), piece.data(), static_cast<int>(piece.size()), piece.empty() ? 1 : 0) !=
            XML_STATUS_OK)
            return fail("The workbook is damaged in its part %1. Save it again.", name);
        return visitor.afterPiece(share);
    };
    EPIFRONT_CHECK(archive.read(name, parse));
    return parse({}, 1);
}

std::size_t indexIn(std::string_view text) {
    std::size_t value = 0;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

bool formatShowsDate(std::string_view code) {
    char closer = 0;
    for (std::size_t i = 0; i < code.size(); ++i) {
        const char c = code[i];
        if (closer != 0)
            closer = c == closer ? '\0' : closer;
        else if (c == '"' || c == '[')
            closer = c == '[' ? ']' : c;
        else if (c == '\\' || c == '_')
            ++i;
        else if (c == 'd' || c == 'y' || c == 'D' || c == 'Y')
            return true;
    }
    return false;
}

struct WorkbookParts {
    std::vector<std::string> strings;
    std::vector<bool> dateStyles;
    bool from1904 = false;
};

Result<> readSharedParts(const ZipArchive& archive, WorkbookParts& parts) {
    XmlVisitor strings{[](std::string_view, XmlAttributes) {}};
    strings.close = [&](std::string_view element) {
        if (element == "si")
            Grid::pack(parts.strings.emplace_back(), std::exchange(strings.text, {}));
    };
    if (archive.has("xl/sharedStrings.xml"))
        EPIFRONT_CHECK(visitXml(archive, "xl/sharedStrings.xml", strings));

    // The built-in formats that show a date, those of East Asian locales among them.
    std::set<std::size_t> dateFormats{14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 55, 56, 57, 58};
    bool inCellStyles = false;
    XmlVisitor styles{[&](std::string_view element, XmlAttributes attributes) {
        inCellStyles = inCellStyles || element == "cellXfs";
        if (element == "numFmt" && formatShowsDate(attributes["formatCode"]))
            dateFormats.insert(indexIn(attributes["numFmtId"]));
        if (element == "xf" && inCellStyles)
            parts.dateStyles.push_back(dateFormats.contains(indexIn(attributes["numFmtId"])));
    }};
    styles.close = [&](std::string_view element) { inCellStyles = inCellStyles && element != "cellXfs"; };
    return archive.has("xl/styles.xml") ? visitXml(archive, "xl/styles.xml", styles) : Result<>();
}

void packCell(std::string& packed, const WorkbookParts& parts, const std::string& text,
              const std::string& type, std::size_t style) {
    if (type == "s") {
        if (const std::size_t index = indexIn(text); !text.empty() && index < parts.strings.size())
            packed += parts.strings[index];
        return;
    }
    if (type.empty() || type == "n") {
        const bool dated = style < parts.dateStyles.size() && parts.dateStyles[style];
        if (const auto date =
                dated ? dateOfSerial(parseNumber(text).value_or(0), parts.from1904) : std::nullopt) {
            packed += date->iso();
            return;
        }
        if (text.find('.') != std::string::npos) {
            // Some programs store 2020 as 2020.0 and 20200301 as 2.0200301E7, which would be no year or date.
            const double number = parseNumber(text).value_or(0.5);
            if (number == std::floor(number) && std::abs(number) < 1e15) {
                packed += std::to_string(static_cast<long long>(number));
                return;
            }
            packed += Grid::numberMark;
        }
    }
    Grid::pack(packed, text);
}

Result<Grid> readSheet(const ZipArchive& archive, const std::string& name, const WorkbookParts& parts,
                       std::size_t mostBytes, const Progress& progress) {
    Grid grid;
    std::string packed;
    std::string type;
    std::size_t line = 0;
    std::size_t cells = 0; // in `packed`
    std::size_t style = 0;
    bool tooWide = false;
    XmlVisitor sheet;
    sheet.open = [&](std::string_view element, XmlAttributes attributes) {
        if (element == "row") {
            line = std::max(line + 1, std::min(indexIn(attributes["r"]), mostDataBytes)); // fits an int
            packed.clear();
            cells = 0;
        } else if (element == "c") {
            std::size_t column = 0;
            for (const char c : attributes["r"].substr(0, 4))
                column = c >= 'A' && c <= 'Z' ? column * 26 + (c - 'A' + 1) : column;
            column = std::max(column, cells + 1);
            tooWide = tooWide || column > mostDataColumns;
            packed.append(tooWide ? 0 : column - std::max<std::size_t>(cells, 1), Grid::separator);
            cells = column;
            type = attributes["t"];
            style = indexIn(attributes["s"]);
            sheet.text.clear();
        }
    };
    const auto tooLarge = [&] { return grid.bytes() + packed.size() > mostBytes; };
    sheet.close = [&](std::string_view element) {
        if (element == "c" && !tooLarge())
            packCell(packed, parts, sheet.text, type, style);
        else if (element == "row" && grid.bytes() <= mostBytes)
            grid.addRow(std::exchange(packed, {}), line);
    };
    sheet.afterPiece = [&](double share) -> Result<> {
        progress.report(0.3 * share);
        if (tooWide)
            return fail("The table has more than the limit of %1 columns.", mostDataColumns);
        if (tooLarge())
            return tooLargeUnpacked();
        return progress.stopRequested() ? cancelled() : Result<>();
    };
    EPIFRONT_CHECK(visitXml(archive, name, sheet));
    return grid;
}

} // namespace

Result<std::vector<Grid>> readWorkbook(const ZipArchive& archive, const Progress& progress) {
    std::map<std::string, std::string> paths;
    XmlVisitor relations{[&](std::string_view, XmlAttributes attributes) {
        const std::string target(attributes["Target"]);
        if (attributes["Type"].ends_with("/worksheet"))
            paths[std::string(attributes["Id"])] =
                target.starts_with('/') ? target.substr(1) : "xl/" + target;
    }};
    EPIFRONT_CHECK(visitXml(archive, "xl/_rels/workbook.xml.rels", relations));

    struct Sheet {
        std::string name;
        std::string path;
        bool visible;
    };
    std::vector<Sheet> sheets;
    WorkbookParts parts;
    XmlVisitor book{[&](std::string_view element, XmlAttributes attributes) {
        if (attributes["date1904"] == "1" || attributes["date1904"] == "true")
            parts.from1904 = true;
        if (const auto path = paths.find(std::string(attributes["id"]));
            element == "sheet" && path != paths.end()) {
            sheets.push_back(
                {std::string(attributes["name"]), path->second, !attributes["state"].ends_with("idden")});
            paths.erase(path);
        }
    }};
    EPIFRONT_CHECK(visitXml(archive, "xl/workbook.xml", book));
    EPIFRONT_CHECK(readSharedParts(archive, parts));
    std::stable_partition(sheets.begin(), sheets.end(), [](const Sheet& sheet) { return sheet.visible; });

    std::vector<Grid> grids;
    std::size_t room = mostDataBytes;
    for (const Sheet& sheet : sheets) {
        EPIFRONT_TRY(Grid grid, readSheet(archive, sheet.path, parts, room, progress));
        room -= grid.bytes();
        grid.name = sheet.name;
        grids.push_back(std::move(grid));
    }
    return grids;
}

} // namespace epifront::reading
