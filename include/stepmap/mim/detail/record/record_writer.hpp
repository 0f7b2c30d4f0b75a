#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/error.hpp>
#include <stepmap/mim/detail/record/record_reader.hpp>
#include <stepmap/mim/detail/record/record_type.hpp>
#include <stepmap/mim/detail/text/encode.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::mim::detail {

/// Writes a record as the body of an instance, or throws if that would not be valid Part 21.
class record_writer {
public:
    record_writer(const record& content, std::size_t nesting)
        : content_(&content), nesting_(nesting) {
        if (content.parts.empty())
            stepmap::detail::refuse("invalid-value", "a record has at least one part");
        for (std::uint32_t index = 0; index != content.parts.size(); ++index) {
            place_ = content.parts[index].entity;
            order_[keyword(place_)] = index;
            if (order_.size() == index)
                fail("the entity is listed twice");
        }
    }

    std::string write() && { return std::move(*this).write_afresh(nullptr); }

    /// As `write`, but what is equal to the instance that `old` reads keeps its bytes.
    std::string rewrite(record_reader& old, std::string_view old_body) && {
        const buffer<const cell*> old_parts = old.parts();
        for (const cell* held : old_parts)
            old_parts_[upper_case(keyword_of(*held))] = held;
        if (!same_shape(old_parts)) {
            // A simple instance that changes type keeps its inherited parameters in place.
            if (old_parts.size() == 1 && order_.size() == 1)
                old_parts_[std::string(order_.begin()->first)] = old_parts[0];
            return std::move(*this).write_afresh(&old);
        }
        splice(old, old_parts, old_body);
        if (out_ == old_body || in_order(old_parts))
            return std::move(out_);
        out_.clear();
        return std::move(*this).write_afresh(&old);
    }

private:
    [[noreturn]] void fail(const std::string& why, const char* code = "invalid-value") const {
        std::string where;
        if (!encode_string(place_, where))
            where = "an entity";
        if (parameter_ != 0)
            where += ", parameter " + std::to_string(parameter_);
        stepmap::detail::refuse(code, "cannot write " + where + ": " + why);
    }

    [[nodiscard]] std::string keyword(std::string_view name) const {
        if (name.empty() || skip_keyword(text_begin(name), text_end(name)) != text_end(name))
            fail("a name is made of ASCII letters, digits and '_', and begins with no digit");
        return upper_case(name);
    }

    [[nodiscard]] const part& new_part(const cell* old_part) const {
        return content_->parts[order_.at(upper_case(keyword_of(*old_part)))];
    }

    [[nodiscard]] bool same_shape(const buffer<const cell*>& old_parts) const {
        bool same = old_parts.size() == order_.size() && old_parts_.size() == order_.size();
        for (const auto& [name, held] : old_parts_)
            same = same && order_.contains(name) &&
                   new_part(held).parameters.size() == record_reader::children(held).size();
        return same;
    }

    [[nodiscard]] bool in_order(const buffer<const cell*>& old_parts) const {
        std::size_t index = 0;
        bool sorted = true;
        for (const auto& named : old_parts_)
            sorted = sorted && named.second == old_parts[index++];
        return sorted;
    }

    // Changes only the parameters that differ, so spacing and comments stay.
    void splice(record_reader& old, const buffer<const cell*>& old_parts,
                std::string_view old_body) {
        const char* copied = text_begin(old_body);
        for (const cell* held : old_parts) {
            const part& wanted = new_part(held);
            place_ = wanted.entity;
            parameter_ = 0;
            for (const cell* before : record_reader::children(held)) {
                out_ += text_between(copied, before->text);
                write_parameter(wanted.parameters[parameter_++], &old, before);
                copied = end_of(*before);
            }
        }
        out_ += text_between(copied, text_end(old_body));
    }

    std::string write_afresh(record_reader* old) && {
        const bool complex = order_.size() > 1;
        out_ += complex ? "(" : "";
        for (const auto& [name, index] : order_) {
            buffer<const cell*> before;
            if (const auto held = old_parts_.find(name); held != old_parts_.end())
                before = record_reader::children(held->second);
            place_ = content_->parts[index].entity;
            parameter_ = 0;
            out_ += name + '(';
            for (const value& wanted : content_->parts[index].parameters) {
                out_ += parameter_++ != 0 ? "," : "";
                write_parameter(wanted, old,
                                parameter_ <= before.size() ? before[parameter_ - 1] : nullptr);
            }
            out_ += ')';
        }
        out_ += complex ? ")" : "";
        return std::move(out_);
    }

    void write_parameter(const value& wanted, record_reader* old, const cell* before) {
        const std::size_t start = out_.size();
        write_value(wanted, 0);
        if (old != nullptr && before != nullptr && old->read(before) == wanted) {
            out_.resize(start);
            out_ += text_between(before->text, end_of(*before));
        }
    }

    void write_value(const value& wanted, std::size_t depth) {
        if (const auto* items = wanted.get_if<list>()) {
            open(depth);
            for (const value& item : *items) {
                out_ += &item != items->data() ? "," : "";
                write_value(item, depth + 1);
            }
            out_ += ')';
        } else if (const auto* named = wanted.get_if<typed>()) {
            out_ += keyword(named->name());
            open(depth);
            write_value(named->content(), depth + 1);
            out_ += ')';
        } else {
            write_token(wanted);
        }
    }

    void open(std::size_t depth) {
        if (depth >= nesting_)
            fail("lists are nested deeper than limits::nesting, which is " +
                     std::to_string(nesting_),
                 "limit-nesting");
        out_ += '(';
    }

    void write_token(const value& wanted) {
        if (const auto* integer = wanted.get_if<std::int64_t>()) {
            encode_integer(*integer, out_);
        } else if (const auto* real = wanted.get_if<double>()) {
            if (!encode_real(*real, out_))
                fail("Part 21 has no NaN or infinity");
        } else if (const auto* text = wanted.get_if<std::string>()) {
            if (!encode_string(*text, out_))
                fail("the string is not valid UTF-8");
        } else if (const auto* item = wanted.get_if<enumeration>()) {
            if (item->name.starts_with('!'))
                fail("an enumeration value does not begin with '!'");
            out_ += '.' + keyword(item->name) + '.';
        } else if (const auto* target = wanted.get_if<reference>()) {
            encode_reference(target->id, out_);
        } else if (const auto* data = wanted.get_if<binary>()) {
            write_binary(data->bits);
        } else {
            out_ += wanted.is<derived>() ? '*' : '$';
        }
    }

    void write_binary(std::string_view bits) {
        auto filled = static_cast<unsigned>((4 - (bits.size() % 4)) % 4);
        out_ += '"';
        out_ += hex_digit(filled);
        unsigned nibble = 0;
        for (const char bit : bits) {
            if (bit != '0' && bit != '1')
                fail("the bits of a binary are '0' and '1'");
            nibble = (2 * nibble) + (bit == '1' ? 1 : 0);
            if (++filled % 4 == 0)
                out_ += hex_digit(std::exchange(nibble, 0));
        }
        out_ += '"';
    }

    const record* content_;
    std::size_t nesting_;
    // By upper-case name, which is the order of the parts of a complex instance.
    std::map<std::string, std::size_t> order_;
    std::map<std::string, const cell*> old_parts_;
    std::string_view place_;
    std::size_t parameter_ = 0;
    std::string out_;
};

} // namespace stepmap::mim::detail
