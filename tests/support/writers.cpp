#include "tests/support/writers.h"

#include "core/base/text.h"

#include <unicode/unistr.h>
#define ZLIB_CONST
#include <zlib.h>

namespace epifront::test {
namespace {

std::string littleEndian(std::size_t value, int bytes) {
    std::string out;
    for (int i = 0; i < bytes; ++i)
        out += static_cast<char>(value >> (8 * i) & 0xFF);
    return out;
}

std::string cellXml(const std::string& cell, std::size_t column, std::size_t row) {
    const auto letter = [](std::size_t n) { return std::string(1, static_cast<char>('A' + n)); };
    const std::string open = "<c r=\"" + (column >= 26 ? letter(column / 26 - 1) : "") + letter(column % 26) +
                             std::to_string(row) + '"';
    if (cell.starts_with('@'))
        return open + " s=\"1\"><v>" + cell.substr(1) + "</v></c>";
    if (cell.starts_with("n:"))
        return open + "><v>" + cell.substr(2) + "</v></c>";
    if (const auto number = parseNumber(cell); number && exactText(*number) == cell)
        return open + "><v>" + cell + "</v></c>";
    const std::string text = cell.starts_with('\'') ? cell.substr(1) : cell;
    return cell.empty() ? "" : open + " t=\"inlineStr\"><is><t><![CDATA[" + text + "]]></t></is></c>";
}

} // namespace

std::string encoded(const std::string& utf8, const char* encoding) {
    const icu::UnicodeString text = icu::UnicodeString::fromUTF8(utf8);
    std::string bytes(4 * utf8.size() + 8, '\0');
    bytes.resize(text.extract(0, text.length(), bytes.data(), bytes.size(), encoding));
    return bytes;
}

std::string gzipped(const std::string& bytes) {
    z_stream stream{};
    deflateInit2(&stream, 1, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
    std::string packed(deflateBound(&stream, bytes.size()), '\0');
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = bytes.size();
    stream.next_out = reinterpret_cast<Bytef*>(packed.data());
    stream.avail_out = packed.size();
    deflate(&stream, Z_FINISH);
    packed.resize(stream.total_out);
    deflateEnd(&stream);
    return packed;
}

std::string zipped(const std::map<std::string, std::string>& files) {
    std::string body;
    std::string directory;
    for (const auto& [name, bytes] : files) {
        const std::size_t sum = crc32(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
        const std::string fields = littleEndian(20, 6) + littleEndian(0x210000, 4) + littleEndian(sum, 4) +
                                   littleEndian(bytes.size(), 4) + littleEndian(bytes.size(), 4) +
                                   littleEndian(name.size(), 4);
        directory.append("PK\1\2")
            .append(littleEndian(20, 2))
            .append(fields)
            .append(10, '\0')
            .append(littleEndian(body.size(), 4))
            .append(name);
        body.append("PK\3\4").append(fields).append(name).append(bytes);
    }
    return body + directory + "PK\5\6" + littleEndian(0, 4) + littleEndian(files.size(), 2) +
           littleEndian(files.size(), 2) + littleEndian(directory.size(), 4) + littleEndian(body.size(), 6);
}

std::string workbookOf(const std::vector<std::pair<std::string, TextRows>>& sheets, bool from1904) {
    std::map<std::string, std::string> files;
    std::string book = std::string("<workbook xmlns:r=\"r\"><workbookPr date1904=\"") +
                       (from1904 ? "1" : "0") + "\"/><sheets>";
    std::string relations = "<Relationships>";
    for (const auto& [name, rows] : sheets) {
        const std::string id = "s" + std::to_string(files.size());
        book.append("<sheet name=\"").append(name).append("\" r:id=\"").append(id).append("\"/>");
        relations.append("<Relationship Type=\"/worksheet\" Id=\"")
            .append(id)
            .append("\" Target=\"")
            .append(id)
            .append("\"/>");
        std::string& xml = files["xl/" + id] = "<worksheet><sheetData>";
        for (std::size_t row = 0; row < rows.size(); ++row) {
            xml += "<row>";
            for (std::size_t column = 0; column < rows[row].size(); ++column)
                xml += cellXml(rows[row][column], column, row + 1);
            xml += "</row>";
        }
        xml += "</sheetData></worksheet>";
    }
    files["xl/workbook.xml"] = book + "</sheets></workbook>";
    files["xl/_rels/workbook.xml.rels"] = relations + "</Relationships>";
    files["xl/styles.xml"] =
        R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\.mm\.yyyy"/></numFmts>)"
        R"(<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>)";
    return zipped(files);
}

} // namespace epifront::test
