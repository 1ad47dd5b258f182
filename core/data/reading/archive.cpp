#include "core/data/reading/archive.h"

#include "core/data/import.h"

#include <zip.h>
#define ZLIB_CONST
#include <zlib.h>

namespace epifront::reading {
namespace {

constexpr std::size_t unpackedPiece = 1 << 18;

Failure damagedArchive() {
    return fail("The packed file is damaged or cut short. Download or save it again.");
}

} // namespace

Failure tooLargeUnpacked() {
    return fail("The file unpacks to more than the limit of %1 MB.", mostDataBytes / 1'000'000);
}

Result<std::string> gunzip(std::string_view bytes, const Progress& progress) {
    // The last four bytes give the unpacked size. Deflate packs 1,032 to 1 at most, so a larger one is
    // the chance end of a file cut short.
    std::size_t stated = 0;
    for (std::size_t i = 1; i <= 4 && i <= bytes.size(); ++i)
        stated = stated << 8 | static_cast<unsigned char>(bytes[bytes.size() - i]);
    if (stated / 1032 > bytes.size())
        stated = 0;
    if (stated > mostDataBytes)
        return fail("The file is cut short, or unpacks to more than the limit of %1 MB.",
                    mostDataBytes / 1'000'000);

    z_stream stream{};
    if (inflateInit2(&stream, 16 + MAX_WBITS) != Z_OK)
        return damagedArchive();
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> closer(&stream, inflateEnd);
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(bytes.size());
    std::string text;
    text.reserve(stated);
    std::string piece(unpackedPiece, '\0');
    while (!progress.stopRequested()) {
        stream.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream.avail_out = unpackedPiece;
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            return damagedArchive();
        if (text.size() + unpackedPiece - stream.avail_out > mostDataBytes)
            return tooLargeUnpacked();
        text.append(piece, 0, unpackedPiece - stream.avail_out);
        if (status == Z_STREAM_END && (stream.avail_in == 0 || *stream.next_in != 0x1F))
            return text;
        if (status == Z_STREAM_END)
            inflateReset(&stream); // another member follows
    }
    return cancelled();
}

Result<ZipArchive> ZipArchive::open(std::string_view bytes) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    zip_t* opened = source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (!opened) {
        zip_source_free(source);
        return damagedArchive();
    }
    ZipArchive archive;
    archive.archive_.reset(opened, zip_discard);
    std::size_t unpacked = 0;
    for (zip_int64_t i = 0; i < zip_get_num_entries(opened, 0); ++i) {
        zip_stat_t entry;
        if (zip_stat_index(opened, i, 0, &entry) != 0)
            return damagedArchive();
        if (entry.size > mostDataBytes - unpacked)
            return tooLargeUnpacked();
        unpacked += entry.size;
        archive.names_.emplace_back(entry.name);
    }
    return archive;
}

bool ZipArchive::has(const std::string& name) const {
    return zip_name_locate(archive_.get(), name.c_str(), ZIP_FL_NOCASE) >= 0;
}

Result<> ZipArchive::read(const std::string& name,
                          const std::function<Result<>(std::string_view, double)>& take) const {
    zip_stat_t entry;
    if (zip_stat(archive_.get(), name.c_str(), 0, &entry) != 0 && // two names may differ in case alone
        zip_stat(archive_.get(), name.c_str(), ZIP_FL_NOCASE, &entry) != 0)
        return damagedArchive();
    if (entry.encryption_method != ZIP_EM_NONE)
        return fail("The file is protected by a password. Save it without one.");
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen_index(archive_.get(), entry.index, 0), zip_fclose);
    if (!file && zip_error_code_zip(zip_get_error(archive_.get())) == ZIP_ER_COMPNOTSUPP)
        return fail("This zip is packed in a way that cannot be read. Unpack it, and open the file inside.");
    if (!file)
        return damagedArchive();
    std::string piece(unpackedPiece, '\0');
    for (std::size_t done = 0;;) {
        const zip_int64_t count = zip_fread(file.get(), piece.data(), piece.size());
        if (count == 0)
            return {};
        if (count < 0 || done + count > entry.size)
            return damagedArchive();
        done += count;
        EPIFRONT_CHECK(take(std::string_view(piece).substr(0, count),
                            static_cast<double>(done) / static_cast<double>(entry.size)));
    }
}

} // namespace epifront::reading
