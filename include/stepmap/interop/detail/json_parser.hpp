#pragma once

#include <stepmap/express/error.hpp>
#include <stepmap/express/limits.hpp>
#include <stepmap/interop/printable.hpp>
#include <stepmap/p21/detail/utf16.hpp>

#include <nlohmann/json.hpp>

#include <cstddef>
#include <iterator>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace stepmap::interop::detail {

using json = nlohmann::ordered_json;

/// Collects the members of a JSON object. Inserting into an `ordered_json` would search it each
/// time, and copy all that it holds whenever it grows.
class json_members {
public:
    void add(std::string name, json value) { all_.emplace_back(std::move(name), std::move(value)); }

    [[nodiscard]] json take() {
        json made = json::object();
        auto& members = made.get_ref<json::object_t&>();
        members.reserve(all_.size());
        for (auto& [name, value] : all_)
            members.emplace_back(std::move(name), std::move(value));
        all_.clear();
        return made;
    }

private:
    std::vector<std::pair<std::string, json>> all_;
};

/// Lets the parser's handler see how far the lexer has read.
struct shared_cursor {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    std::string_view text{};
    std::size_t* at = nullptr;

    reference operator*() const { return text[*at]; }
    shared_cursor& operator++() {
        ++*at;
        return *this;
    }
    bool operator==(const shared_cursor& other) const { return *at == *other.at; }
};

/// Builds a JSON value from UTF-8 text, in linear time and without recursion. The public members
/// after `run` are nlohmann's SAX interface.
class json_parser {
public:
    json_parser(std::string_view text, const limits& bounds) : text_(text), bounds_(bounds) {}

    json run() {
        if (text_.empty())
            fail("json-syntax", "not valid JSON: it is empty");
        std::size_t end = text_.size();
        json::sax_parse(shared_cursor{text_, &read_}, shared_cursor{text_, &end}, this);
        if (read_ != end) // The lexer takes a NUL for the end.
            fail("json-syntax", "text follows a NUL character");
        return std::move(result_);
    }

    bool null() { return add(nullptr); }
    bool boolean(bool value) { return add(value); }
    bool number_integer(json::number_integer_t value) { return add(value); }
    bool number_unsigned(json::number_unsigned_t value) { return add(value); }
    bool number_float(double value, const std::string& /*spelling*/) { return add(value); }
    bool string(std::string& value) { return add(value); }
    bool binary(json::binary_t& value) { return add(json::binary(value)); }

    bool start_array(std::size_t /*size*/) { return open(json::array()); }
    bool end_array() { return close(std::move(open_.back().elements)); }
    bool start_object(std::size_t /*size*/) { return open(nullptr); }
    bool end_object() { return close(open_.back().members.take()); }

    bool key(std::string& name) {
        if (!open_.back().names.insert(name).second)
            fail("json-syntax",
                 "the member \"" + printable(name) + "\" stands twice in one object");
        open_.back().next_name = name;
        return true;
    }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const json::exception& cause) {
        std::string_view why = cause.what();
        if (why.find("ill-formed UTF-8") != std::string_view::npos)
            fail("json-syntax", "the text is neither UTF-8 nor UTF-16; save it as UTF-8");
        // What comes before is the library's own code for the error, and its count of lines.
        for (const std::string_view mark : {"] ", ": "})
            if (const std::size_t at = why.find(mark); at != std::string_view::npos)
                why.remove_prefix(at + mark.size());
        constexpr std::size_t longest = 240;
        fail("json-syntax", "not valid JSON: " + printable(why.substr(0, longest)));
    }

private:
    struct container {
        json elements; ///< Null for an object.
        json_members members{};
        std::set<std::string> names{};
        std::string next_name{};
    };

    bool add(json value) {
        if (open_.empty())
            result_ = std::move(value);
        else if (open_.back().elements.is_array())
            open_.back().elements.push_back(std::move(value));
        else
            open_.back().members.add(std::move(open_.back().next_name), std::move(value));
        return true;
    }

    bool open(json elements) {
        if (open_.size() >= bounds_.nesting)
            fail("limit-nesting", "the JSON is nested deeper than limits::nesting, which is " +
                                      std::to_string(bounds_.nesting));
        open_.emplace_back().elements = std::move(elements);
        return true;
    }

    bool close(json whole) {
        open_.pop_back();
        return add(std::move(whole));
    }

    [[noreturn]] void fail(const char* code, std::string message) const {
        diagnostic found{.code = code, .message = std::move(message), .line = 1, .column = 1};
        for (std::size_t at = 0; at + 1 < read_; ++at) {
            const bool ends_line =
                text_[at] == '\n' || (text_[at] == '\r' && text_[at + 1] != '\n');
            found.line += ends_line ? 1 : 0;
            found.column = ends_line ? 1 : found.column + 1;
        }
        throw error(std::move(found));
    }

    std::string_view text_;
    limits bounds_;
    std::size_t read_ = 0;
    std::vector<container> open_;
    json result_;
};

/// The text without a byte-order mark, and without the padding that some tools leave at the end.
inline std::string_view bare_json(std::string_view text) {
    using namespace std::string_view_literals;
    if (text.starts_with(mim::detail::utf8_mark))
        text.remove_prefix(mim::detail::utf8_mark.size());
    return text.substr(0, text.find_last_not_of("\0\x1A \t\r\n"sv) + 1);
}

inline json parse_encoded_json(std::string_view bytes, const limits& bounds) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        stepmap::detail::refuse("json-syntax", "the text seems to be UTF-32; save it as UTF-8");
    const mim::detail::code_units units = p21::detail::code_units_of(bytes);
    if (units == mim::detail::code_units::bytes)
        return json_parser(bare_json(bytes), bounds).run();
    const std::string text = p21::detail::from_utf16(bytes, units);
    return json_parser(bare_json(text), bounds).run();
}

} // namespace stepmap::interop::detail
