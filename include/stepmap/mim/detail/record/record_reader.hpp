#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/report.hpp>
#include <stepmap/mim/detail/cells/cell.hpp>
#include <stepmap/mim/detail/cells/wording.hpp>
#include <stepmap/mim/detail/record/record_type.hpp>
#include <stepmap/mim/detail/store/store.hpp>

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::mim::detail {

/// Turns the cells of one instance into values. It recurses no deeper than `limits::nesting`.
class record_reader {
public:
    record_reader(const store& from, slot at) : store_(&from), slot_(at), findings_(from.bounds()) {
        from.decode(at, cells_, findings_);
    }

    /// The instance's parts as written; empty if it could not be decoded.
    [[nodiscard]] buffer<const cell*> parts() const {
        return siblings(cells_.data(), cells_.data() + cells_.size());
    }

    static buffer<const cell*> children(const cell* holder) {
        return siblings(holder + 1, sibling_after(holder));
    }

    /// The values in a part or a list.
    list read_children(const cell* holder) {
        list values;
        for (const cell* child : children(holder))
            values.push_back(read(child));
        return values;
    }

    value read(const cell* token) {
        switch (token->kind) {
        case cell_kind::unset: return unset{};
        case cell_kind::derived: return derived{};
        case cell_kind::integer:
        case cell_kind::real: return read_number(*token);
        case cell_kind::string: return read_string(*token);
        case cell_kind::enumeration: return enumeration{lower_case(keyword_of(*token))};
        case cell_kind::binary: return read_binary(*token);
        case cell_kind::reference: return reference{id_of(*token)};
        case cell_kind::typed: return typed{lower_case(keyword_of(*token)), read(token + 1)};
        default: return read_children(token);
        }
    }

    void throw_on_errors() { findings_.stop_on_errors(); }

private:
    static buffer<const cell*> siblings(const cell* first, const cell* last) {
        buffer<const cell*> found;
        for (; first != last; first = sibling_after(first))
            found.push_back(first);
        return found;
    }

    value read_number(const cell& token) {
        if (std::int64_t integer = 0; to_integer(token, integer))
            return integer;
        if (double real = 0; token.kind == cell_kind::real && to_real(token, real))
            return real;
        findings_.add(worded(store_->place(slot_, token.text), severity::error,
                             "number-out-of-range", "a number does not fit 64 bits"));
        // Equal to no value that can be written, so a replacement never keeps these bytes.
        return enumeration{};
    }

    std::string read_string(const cell& token) {
        std::string text;
        store_->decode_string(token, slot_, text, findings_);
        return text;
    }

    static binary read_binary(const cell& token) {
        binary result;
        for (const char digit : text_between(token.text + 2, end_of(token) - 1))
            for (unsigned bit = 8; bit != 0; bit /= 2)
                result.bits += (static_cast<unsigned>(hex_value(digit)) & bit) != 0 ? '1' : '0';
        result.bits.erase(0, static_cast<std::size_t>(token.text[1] - '0'));
        return result;
    }

    const store* store_;
    slot slot_;
    stepmap::detail::report findings_;
    buffer<cell> cells_;
};

} // namespace stepmap::mim::detail
