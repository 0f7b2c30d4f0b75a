#pragma once

#include <stepmap/interop/detail/json_writer.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace stepmap::interop::detail {

/// The value on one line, with a blank after each separator.
inline std::string spaced(const json& value) {
    std::string line;
    bool in_string = false;
    bool escaped = false;
    for (const char letter : value.dump(-1, ' ', false, json::error_handler_t::replace)) {
        line += letter;
        if (!in_string && (letter == ',' || letter == ':'))
            line += ' ';
        in_string = in_string != (letter == '"' && !escaped);
        escaped = letter == '\\' && !escaped;
    }
    return printable(line);
}

/// Writes the document of `to_json` straight as text, without its tree.
class json_line_writer {
public:
    explicit json_line_writer(const arm::detail::object_table& model) : model_(model) {}

    std::string run(const json& head, const std::vector<diagnostic>& findings) && {
        if (!head.is_null() && !head.is_object())
            stepmap::detail::refuse("json-structure", "the head of a document must be an object");
        constexpr std::size_t long_line = 256;
        text_.reserve(model_.size() * long_line);
        put("{");
        for (const auto& member : head.items())
            if (member.key() != "objects" && member.key() != "diagnostics")
                text_ += (text_.size() == 1 ? "" : ", ") + spaced(member.key()) + ": " +
                         spaced(member.value());
        put(text_.size() == 1 ? "\"objects\": [" : ",\n \"objects\": [");
        std::string_view separator = "\n  ";
        for (key_ = 1; key_ <= model_.last_key(); ++key_)
            if (model_.alive(key_)) {
                put(std::exchange(separator, ",\n  "));
                object();
            }
        log_.stop_on_errors();
        put("],\n \"diagnostics\": [");
        separator = "\n  ";
        for (const diagnostic& finding : findings)
            put(std::exchange(separator, ",\n  "), spaced(diagnostic_json(finding)));
        put("]}\n");
        return std::move(text_);
    }

private:
    template <class... Pieces>
    void put(const Pieces&... pieces) {
        (text_.append(std::string_view(pieces)), ...);
    }

    template <class Integer>
    void put_number(Integer number) {
        std::array<char, 20> digits{};
        text_.append(digits.data(),
                     std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
    }

    void object() {
        const arm::detail::entity_info& entity = model_.info(key_);
        put(R"({"key": )");
        put_number(key_);
        put(R"(, "type": ")", entity.name, "\"");
        if (const auto from = model_.origin_of(key_)) {
            put(R"(, "instance": )");
            put_number(from->instance);
        }
        put(R"(, "attributes": {)");
        std::string_view opening = "\"";
        for (member_ = 0; member_ < entity.attributes.size; ++member_)
            if (const arm::detail::values held = model_.attribute(key_, member_); is_shown(held)) {
                put(std::exchange(opening, ", \""), entity.attributes[member_].name,
                    held.type->aggregate ? "\": [" : "\": ");
                for (std::size_t at = 0, size = held.size(); at < size; ++at) {
                    if (at != 0)
                        put(", ");
                    value(held.type->element.kind, held[at]);
                }
                if (held.type->aggregate)
                    put("]");
            }
        put("}}");
    }

    static bool is_shown(const arm::detail::values& held) {
        if (held.size() == 0)
            return held.type->aggregate && !held.type->optional;
        return held.type->aggregate || !held.type->refers() || held[0].key != 0;
    }

    void value(arm::detail::value_kind kind, const arm::detail::scalar& held) {
        const auto is_plain = [](char letter) {
            return letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\';
        };
        if (kind == arm::detail::value_kind::reference && held.key != 0) {
            put(R"({"key": )");
            put_number(held.key);
            put("}");
        } else if (kind == arm::detail::value_kind::string &&
                   std::ranges::all_of(held.text, is_plain)) {
            put("\"", held.text, "\"");
        } else if (check_spellable(model_, key_, member_, held, log_)) {
            put(spaced(json_of(kind, held)));
        }
    }

    const arm::detail::object_table& model_;
    stepmap::detail::report log_;
    std::string text_;
    object_key key_ = 0;
    std::size_t member_ = 0;
};

} // namespace stepmap::interop::detail
