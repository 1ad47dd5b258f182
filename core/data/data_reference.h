// The data that a scenario is set against. It carries its series, so it needs no file to be shown again.
#pragma once

#include "core/data/series.h"

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace epifront {

struct DataReference {
    std::string file;                           // where the data came from
    std::string credit;                         // the publisher, if known
    std::map<std::string, std::string> choices; // how the file was read, by the name of each choice
    std::shared_ptr<const Region> region;       // as published; never null
    std::string series = "cases";               // a role or a name, for findSeries()
    std::vector<std::string> repairs;           // those switched on
    DateRange range;                            // the dates chosen for estimation
    std::uint32_t checksum = 0;                 // the dataset's; 0 if unknown

    bool operator==(const DataReference& other) const {
        return file == other.file && credit == other.credit && choices == other.choices &&
               (region == other.region || *region == *other.region) && series == other.series &&
               repairs == other.repairs && range == other.range && checksum == other.checksum;
    }
};

} // namespace epifront
