#pragma once

#include <stepmap/arm/detail/object_table.hpp>
#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/report.hpp>
#include <stepmap/interop/detail/json_values.hpp>
#include <stepmap/interop/detail/sha256.hpp>
#include <stepmap/p21/write.hpp>

#include <cstddef>
#include <cstdint>
#include <ios>
#include <optional>
#include <ostream>
#include <streambuf>
#include <string>

// What ties ARM JSON to the file that it was made from.
namespace stepmap::interop::detail {

struct fingerprint {
    std::uint64_t size = 0;
    std::string digest{};
};

/// Of the bytes that the file would be written as, without holding them all.
inline fingerprint fingerprint_of(const mim::model& file) {
    struct digesting_buffer : std::streambuf {
        sha256 digest{};

        std::streamsize xsputn(const char* bytes, std::streamsize count) override {
            digest.add({bytes, static_cast<std::size_t>(count)});
            return count;
        }
        int_type overflow(int_type letter) override {
            if (const char byte = traits_type::to_char_type(letter); letter != traits_type::eof())
                xsputn(&byte, 1);
            return traits_type::not_eof(letter);
        }
    } buffer;
    std::ostream stream(&buffer);
    p21::write(file, stream);
    return {buffer.digest.size(), "sha256:" + buffer.digest.hex()};
}

inline std::string modules_of(const arm::objects& model, const std::string& given) {
    if (!given.empty())
        return given;
    return arm::detail::table_of(model).types().find("Geometric_model") != stepmap::detail::no_index
               ? "plm"
               : "pdm";
}

/// As `member_of`, but it refuses a member of another type.
inline const json* typed_member_of(const json& object, const char* name, json::value_t type,
                                   const char* expected) {
    const json* found = member_of(object, name);
    if (found != nullptr && found->type() != type)
        stepmap::detail::refuse("json-structure", in_quotes(name) + " must be " + expected +
                                                      ", and is " + glimpse(*found));
    return found;
}

inline const json* source_of(const json& document) {
    return typed_member_of(document, "source", json::value_t::object, "an object");
}

inline const std::string* text_member_of(const json& object, const char* name) {
    const json* found = typed_member_of(object, name, json::value_t::string, "a string");
    return found != nullptr ? &found->get_ref<const std::string&>() : nullptr;
}

[[noreturn]] inline void refuse_source(const std::string& why) {
    stepmap::detail::refuse("wrong-source", why + "; convert the file again, and repeat the edit");
}

inline void check_fingerprint(const json& source, const mim::model& file) {
    const json* given_size = member_of(source, "size");
    const std::string* digest = text_member_of(source, "digest");
    if (given_size == nullptr || !integer_of(*given_size) || digest == nullptr)
        stepmap::detail::refuse("json-structure",
                                R"("source" must have the file's "size" and "digest")");
    const fingerprint actual = fingerprint_of(file);
    const json_integer size = integer_of(*given_size).value_or(json_integer{});
    if (size != json_integer{false, actual.size})
        refuse_source(
            "the JSON was made from another file, or this one has changed: its source had " +
            size.text() + " bytes, and this has " + std::to_string(actual.size));
    if (*digest != actual.digest)
        refuse_source(
            "the JSON was made from another file, or this one has changed: the digest of its source differs");
}

/// Faults of structure are left to `json_reader`.
inline void check_instances(const json& document, const arm::detail::object_table& model,
                            const limits& bounds) {
    const json* objects = member_of(document, "objects");
    if (objects == nullptr || !objects->is_array())
        return;
    stepmap::detail::report log(bounds);
    for (const json& object : *objects) {
        const auto key = key_in(object);
        const json* stated = member_of(object, "instance");
        if (stated == nullptr || !key || key->negative || key->bits > model.last_key())
            continue;
        const auto known = static_cast<object_key>(key->bits);
        if (!model.alive(known))
            continue;
        const auto from = model.origin_of(known);
        if (!from || integer_of(*stated) != json_integer{false, from->instance})
            log.add(
                {.code = "wrong-source",
                 .message = "key " + key->text() + " has the instance " + glimpse(*stated) +
                            " in the JSON, but " +
                            (from ? '#' + std::to_string(from->instance) : "none") +
                            " in this file; convert the file again, or give a new object a new key",
                 .object = known});
    }
    log.stop_on_errors();
}

} // namespace stepmap::interop::detail
