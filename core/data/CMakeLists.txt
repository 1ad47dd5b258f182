epifront_layer(data USES base)

target_link_libraries(epifront_data PRIVATE
    ICU::uc EXPAT::EXPAT ZLIB::ZLIB FastFloat::fast_float PkgConfig::libzip PkgConfig::uchardet)

# At -O2, GCC vectorises no loop of unknown length, and the readers are made of such loops over bytes.
target_compile_options(epifront_data PRIVATE $<$<CONFIG:Release>:-O3>)
