// Names in a form in which they can be compared: no case, accents, underscores or punctuation.
#pragma once

#include <string>
#include <string_view>

namespace epifront {

// "Côte_d'Ivoire" gives "cote d ivoire". The signs + < > % stay, each as a word of its own.
std::string foldedName(std::string_view text);

// foldedName() without its spaces.
std::string nameKey(std::string_view text);

// A region's name as every page and report shows it: with spaces for underscores.
std::string regionTitle(std::string name);

} // namespace epifront
