#include "tests/fuzz/promises.h"
#include "tests/fuzz/targets.h"
#include "tests/support/writers.h"

#include <algorithm>

namespace epifront::fuzz {

// The parts are packed here, since a changed byte in a packed file would only fail its checksum.
void workbooks(std::string_view input) {
    std::map<std::string, std::string> parts{
        {"xl/workbook.xml", R"(<workbook><sheet name="One" r:id="1"/></workbook>)"},
        {"xl/_rels/workbook.xml.rels", R"(<Relationship Type="/worksheet" Id="1" Target="1.xml"/>)"}};
    std::string* part = &parts["xl/1.xml"];
    while (!input.empty()) {
        const std::string_view line = input.substr(0, input.find('\n'));
        if (line.starts_with("--- "))
            (part = &parts[std::string(line.substr(4))])->clear();
        else
            *part += line;
        input.remove_prefix(std::min(line.size() + 1, input.size()));
    }
    checkImport(test::zipped(parts), {});
}

} // namespace epifront::fuzz
