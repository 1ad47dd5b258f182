// libFuzzer's way in. The build names the target.
#include "tests/fuzz/targets.h"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    epifront::fuzz::EPIFRONT_FUZZ_TARGET({reinterpret_cast<const char*>(bytes), size});
    return 0;
}
