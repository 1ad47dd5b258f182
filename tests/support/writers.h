// Fixtures in the forms that are not plain UTF-8 text.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace epifront::test {

using TextRows = std::vector<std::vector<std::string>>;

std::string encoded(const std::string& utf8, const char* encoding);
std::string gzipped(const std::string& bytes);
std::string zipped(const std::map<std::string, std::string>& files);

// A cell "@43891" is that serial formatted as a date; one that is a plain number is stored as a number, and
// "n:5.0" as a number with that spelling.
std::string workbookOf(const std::vector<std::pair<std::string, TextRows>>& sheets, bool from1904 = false);

} // namespace epifront::test
