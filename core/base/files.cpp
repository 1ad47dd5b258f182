#include "core/base/files.h"

#include <fmt/core.h>

#include <cerrno>
#include <fstream>
#include <random>

#if __has_include(<unistd.h>)
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace epifront {
namespace fs = std::filesystem;
namespace {

std::error_code lastSystemError() {
    return {errno != 0 ? errno : EIO, std::generic_category()};
}

std::error_code writeBytes(const fs::path& path, std::string_view bytes) {
    errno = 0;
    std::ofstream out(path, std::ios::binary);
    out.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    out.close();
    return out ? std::error_code() : lastSystemError();
}

#if __has_include(<unistd.h>)
std::error_code flushToDisk(const fs::path& fileOrFolder) {
    const int handle = ::open(fileOrFolder.c_str(), O_RDONLY | O_CLOEXEC);
    if (handle < 0)
        return lastSystemError();
    const bool flushed = ::fsync(handle) == 0 || errno == EINVAL; // some file systems have no such thing
    const std::error_code error = flushed ? std::error_code() : lastSystemError();
    ::close(handle);
    return error;
}

bool isWritable(const fs::path& path) {
    return ::access(path.c_str(), W_OK) == 0;
}

// Only root may give a file away, but anyone may keep it in a group of their own.
bool copyOwner(const fs::path& from, const fs::path& to) {
    struct stat earlier {};
    return ::stat(from.c_str(), &earlier) == 0 && (::chown(to.c_str(), earlier.st_uid, earlier.st_gid) == 0 ||
                                                   ::chown(to.c_str(), -1, earlier.st_gid) == 0);
}
#else
std::error_code flushToDisk(const fs::path&) {
    return {};
}
bool isWritable(const fs::path&) {
    return true;
}
bool copyOwner(const fs::path&, const fs::path&) {
    return true;
}
#endif

// Where a chain of links ends, whether or not a file is there yet.
fs::path linkTarget(fs::path path, std::error_code& error) {
    constexpr int mostLinks = 40;
    std::error_code absent;
    for (int links = 0; !error && fs::is_symlink(path, absent); ++links) {
        path = path.parent_path() / fs::read_symlink(path, error);
        if (links == mostLinks)
            error = std::make_error_code(std::errc::too_many_symbolic_link_levels);
    }
    return path;
}

// A killed save leaves its draft. One of the last hour may be that of a save still under way.
void removeOldDrafts(const fs::path& folder) {
    const auto anHourAgo = fs::file_time_type::clock::now() - std::chrono::hours(1);
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        const std::string name = pathToUtf8(entry->path().filename());
        if (std::error_code ignored; name.starts_with(".epifront-") && name.ends_with(".part") &&
                                     entry->last_write_time(ignored) < anHourAgo && !ignored)
            fs::remove(entry->path(), ignored);
    }
}

std::error_code replaceFile(const fs::path& path, const fs::file_status& earlier, std::string_view bytes) {
    std::error_code error;
    const fs::path target = linkTarget(path, error);
    if (error)
        return error;
    const fs::path folder = target.has_parent_path() ? target.parent_path() : ".";
    const fs::path draft = folder / fmt::format(".epifront-{:08x}.part", std::random_device()());
    removeOldDrafts(folder);

    std::error_code ignored;
    if (fs::is_regular_file(
            earlier)) { // while the draft is empty, so that a private file is never open to all
        error = writeBytes(draft, {});
        copyOwner(target, draft);
        fs::permissions(draft, earlier.permissions(), ignored);
    }
    if (!error)
        error = writeBytes(draft, bytes);
    if (!error)
        error = flushToDisk(draft);
    if (!error)
        fs::rename(draft, target, error);
    if (error)
        fs::remove(draft, ignored);
    else
        flushToDisk(folder); // the file is in place, even where its folder cannot be opened
    return error;
}

} // namespace

fs::path pathFromUtf8(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string pathToUtf8(const fs::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

Result<std::string> readFile(const fs::path& path, std::size_t mostBytes) {
    const Place place{pathToUtf8(path)};
    const auto tooLarge = [&] {
        return failAt(place, "The file is larger than the limit of %1 MB.", mostBytes / 1e6);
    };
    std::error_code error;
    if (fs::is_directory(path, error))
        return failAt(place, "This is a folder, not a file.");
    const std::uintmax_t size = fs::file_size(path, error); // a pipe has none
    if (!error && size > mostBytes)
        return tooLarge();

    errno = 0;
    std::ifstream in(path, std::ios::binary);
    std::string bytes;
    for (std::size_t chunk = error ? 1 << 16 : size + 1; in; chunk = 1 << 16) {
        const std::size_t held = bytes.size();
        bytes.resize(held + chunk);
        in.read(bytes.data() + held, static_cast<std::streamsize>(chunk));
        bytes.resize(held + in.gcount());
        if (bytes.size() > mostBytes)
            return tooLarge();
    }
    if (!in.eof())
        return failAt(place, "The file cannot be read: %1.", lastSystemError().message());
    return bytes;
}

Result<> writeFileAtomically(const fs::path& path, std::string_view bytes) {
    std::error_code error;
    const fs::file_status earlier = fs::status(path, error);
    if (fs::is_regular_file(earlier) &&
        ((earlier.permissions() & fs::perms::owner_write) == fs::perms::none || !isWritable(path)))
        error = std::make_error_code(std::errc::permission_denied);
    else if (fs::is_other(earlier))
        error = writeBytes(path, bytes); // a pipe or a device is written to, never replaced
    else
        error = replaceFile(path, earlier, bytes);
    if (error)
        return failAt({pathToUtf8(path)}, "The file cannot be written: %1.", error.message());
    return {};
}

} // namespace epifront
