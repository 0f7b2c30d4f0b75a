#pragma once

#include <stepmap/mim/detail/text/encode.hpp>
#include <stepmap/path/detail/draft.hpp>

#include <cstddef>
#include <map>
#include <string>
#include <string_view>

namespace stepmap::detail {

/// Turns a node into the body of a Part 21 instance.
class renderer {
public:
    explicit renderer(const draft& nodes) : draft_(nodes), known_(nodes.known()) {}

    /// Of a loaded node that kept its type, only the parameters that changed are written anew.
    void render(const node& of, std::string& out) const {
        if (of.is_new() || of.retyped || !splice(of, out))
            render_whole(of, out);
    }

    /// Without the blanks and comments of a loaded node, so that equal nodes give equal text.
    void render_whole(const node& of, std::string& out) const {
        if (of.shape != nullptr && of.shape->is_adopted && splice(of, out))
            return;
        const bool has_unknown_part = of.shape != nullptr && of.shape->has_unknown_part;
        if (of.types.size() == 1 && !has_unknown_part) {
            const bool is_other = draft_.takes_other_order(of.types[0]);
            const index_list other = is_other ? known_.other_lineage(of.types[0]) : index_list();
            const index_list& owners = is_other ? other : known_.lineage(of.types[0]);
            return part(of, of.types[0], {owners.data(), owners.size()}, out);
        }
        std::string unsorted;
        buffer<std::size_t> ends{0}; // Of each part in that text.
        std::map<std::string, std::size_t> parts;
        const auto end_part = [&](const std::string& keyword) {
            parts[keyword] = ends.size();
            ends.push_back(unsorted.size());
        };
        for (const table_index type : of.types)
            for (const table_index& owner : known_.lineage(type))
                if (!parts.contains(known_.keyword(owner))) {
                    part(of, owner, {&owner, 1}, unsorted);
                    end_part(known_.keyword(owner));
                }
        const cell* next = of.cells.data();
        for (std::size_t at = 0; has_unknown_part && at < of.shape->parts.size(); ++at) {
            if (of.shape->unknown_parts[at] != 0) {
                unsorted += mim::detail::text_between(next->text, end_of(*next));
                end_part(upper_case(keyword_of(*next)));
            }
            next = mim::detail::sibling_after(next);
        }
        out += '(';
        for (const auto& [keyword, number] : parts)
            out.append(unsorted, ends[number - 1], ends[number] - ends[number - 1]);
        out += ')';
    }

private:
    void part(const node& of, table_index type, slice<table_index> owners, std::string& out) const {
        out += known_.keyword(type);
        char separator = '(';
        for (const table_index owner : owners) {
            const auto own = known_.own_attributes(owner);
            const bool is_reversed = draft_.file().is_of_schema(known_[owner].reversed_in);
            for (table_index next = own.first; next < own.last; ++next) {
                out += separator;
                separator = ',';
                parameter(of,
                          is_reversed ? static_cast<table_index>(own.first + own.last - 1 - next)
                                      : next,
                          out);
            }
        }
        out += separator == '(' ? "()" : ")";
    }

    void parameter(const node& of, table_index attribute, std::string& out) const {
        const attribute_declaration& declared = *known_.attribute_at(attribute).declared;
        const bool is_aggregate = declared.shape != aggregation::none;
        bool any = false;
        for (const entry& next : of.entries) {
            if (next.attribute != attribute)
                continue;
            if (is_aggregate)
                out += any ? ',' : '(';
            any = true;
            if (next.is_reference)
                mim::detail::encode_reference(next.child != nullptr ? next.child->id : next.id,
                                              out);
            else
                out += draft_.text_of(next);
        }
        if (any && is_aggregate)
            out += ')';
        else if (!any && is_aggregate && !declared.optional)
            out += "()";
        else if (!any)
            out += !declared.optional && known_.is_derived(of.types, attribute) ? '*' : '$';
    }

    /// False, with nothing written, if a changed parameter is not there to be replaced.
    bool splice(const node& of, std::string& out) const {
        const std::string_view body = of.body;
        const std::size_t mark = out.size();
        const char* copied = body.data();
        std::size_t replaced = 0;
        draft::for_each_parameter(of, [&](table_index attribute, const cell& value) {
            if (!contains(of.changed, attribute))
                return;
            out.append(copied, value.text);
            parameter(of, attribute, out);
            copied = end_of(value);
            ++replaced;
        });
        out.append(copied, body.data() + body.size());
        if (replaced != of.changed.size())
            out.resize(mark);
        return replaced == of.changed.size();
    }

    const draft& draft_;
    const mim_schema& known_;
};

} // namespace stepmap::detail
