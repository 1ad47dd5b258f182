#include "core/data/reading/containers.h"

#include "core/base/text.h"
#include "core/data/names.h"
#include "core/data/reading/delimited.h"
#include "core/data/reading/encoding.h"
#include "core/data/reading/workbook.h"

namespace epifront::reading {
namespace {

Result<Grid> gridOfText(std::string bytes, Decisions& decisions) {
    EPIFRONT_TRY(const std::string text, decodeText(std::move(bytes), decisions));
    const std::string_view opening = trimmed(std::string_view(text).substr(0, 200));
    const std::string key = nameKey(opening);
    for (const char* markup : {"<doctype", "<html", "<xml", "<head>", "<table", "<body"})
        if (key.starts_with(markup))
            return fail("This is a web page or XML, not a table. Download the data as CSV or .xlsx.");
    if (opening.starts_with('{') || opening.starts_with("[{") || opening.starts_with("[\n") ||
        opening.starts_with("[\r"))
        return fail("This is JSON, not a table. Download the data as CSV or .xlsx.");
    return readDelimited(text, decisions);
}

Result<std::vector<Grid>> gridsOfZip(std::string_view bytes, Decisions& decisions) {
    EPIFRONT_TRY(const ZipArchive archive, ZipArchive::open(bytes));
    if (archive.has("xl/workbook.xml"))
        return readWorkbook(archive, decisions.progress);
    if (archive.has("content.xml"))
        return fail("OpenDocument files (.ods) cannot be read. Save the sheet as .xlsx or CSV.");
    std::vector<Grid> grids;
    for (const std::string& name : archive.names()) {
        const std::string folded = foldedName(name);
        if (name.starts_with("__MACOSX") ||
            !(folded.ends_with(" csv") || folded.ends_with(" tsv") || folded.ends_with(" txt")))
            continue;
        std::string text;
        EPIFRONT_CHECK(archive.read(name, [&](std::string_view piece, double) {
            text += piece;
            return decisions.progress.stopRequested() ? cancelled() : Result<>();
        }));
        Result<Grid> grid = gridOfText(std::move(text), decisions);
        if (!grid && !grid.error().cancelled && folded.ends_with(" txt") && archive.names().size() > 1)
            continue; // a read-me
        EPIFRONT_TRY(grids.emplace_back(), std::move(grid));
        grids.back().name = name;
    }
    if (grids.empty())
        return fail(
            "The archive holds no CSV file and is no .xlsx workbook. Save the table as one of those.");
    return grids;
}

Result<std::vector<Grid>> gridsOfAny(std::string bytes, Decisions& decisions) {
    if (bytes.starts_with("\x1F\x8B")) {
        EPIFRONT_TRY(bytes, gunzip(bytes, decisions.progress));
    }
    if (bytes.starts_with("PK\x03\x04"))
        return gridsOfZip(bytes, decisions);
    if (bytes.starts_with("\xD0\xCF\x11\xE0"))
        return fail("This is an old Excel file (.xls), or one with a password. Save it as .xlsx or CSV, "
                    "without a password.");
    if (bytes.starts_with("%PDF"))
        return fail(
            "This is a PDF, not a table. Copy the table into a spreadsheet and save it as CSV or .xlsx.");
    std::vector<Grid> grids;
    EPIFRONT_TRY(grids.emplace_back(), gridOfText(std::move(bytes), decisions));
    return grids;
}

} // namespace

Result<std::vector<Grid>> gridsIn(std::string bytes, Decisions& decisions) {
    auto grids = gridsOfAny(std::move(bytes), decisions);
    if (!grids) {
        grids.error().place.file = decisions.file;
        return grids;
    }
    std::erase_if(*grids, [](const Grid& grid) { return grid.rows() == 0; });
    if (grids->empty())
        return failAt(decisions.at(), "The file is empty.");
    return grids;
}

} // namespace epifront::reading
