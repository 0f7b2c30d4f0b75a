#pragma once

#include <stepmap/express/detail/words.hpp>
#include <stepmap/path/detail/lexer.hpp>
#include <stepmap/path/detail/mistake.hpp>
#include <stepmap/path/detail/schema_names.hpp>
#include <stepmap/path/detail/step.hpp>

#include <cstddef>

namespace stepmap::detail {

/// What the compiler knows at one point of a path.
struct path_position {
    table_index at = no_index;      ///< The type that the path last named.
    table_index known = no_index;   ///< The most specific entity that the instance is known as.
    table_index reached = no_index; ///< The declared type of the attribute last followed.
    table_index rival = no_index;   ///< Where other alternatives ended, if elsewhere.
    symbol pending = symbol::end;   ///< An operator that waits for its right side.
    mim::detail::mim_names::found_attribute attribute{}; ///< Named, but not yet followed.
    table_index position = 0;
    int moves = 0;
};

/// Checks each step of a path against the MIM declarations, and lowers it to `step`s.
class path_compiler {
public:
    constexpr path_compiler(const schema_names& names, const path& text, step* out, mistake& found)
        : names_(names), mim_(names.mim), tokens_(text), out_(out), mistake_(found) {}

    /// Compiles the whole path, and returns where it ends.
    constexpr path_position run() {
        path_position here;
        sequence(here, symbol::end);
        finish(here);
        add_step({});
        return here;
    }

    constexpr lexer& tokens() { return tokens_; }

    table_index size = 0;
    table_index start = no_index; ///< The entity at which the path begins.

private:
    [[nodiscard]] constexpr bool ok() const { return mistake_.kind == mistake_kind::none; }
    constexpr bool fail(mistake_kind reason, const word& at) {
        return mistake_.set(reason, at.first, at.size);
    }
    constexpr bool fail(mistake_kind reason) { return fail(reason, tokens_.current.text); }

    constexpr table_index add_step(step next) {
        out_[size] = next;
        return size++;
    }
    constexpr void close_block(table_index header) {
        out_[header].length = static_cast<table_index>(size - header - 1);
    }

    /// Compiles up to `closing`, which it leaves as the current token.
    constexpr void sequence(path_position& here, symbol closing) {
        while (ok() && tokens_.current.kind != closing) {
            const symbol kind = tokens_.current.kind;
            if (kind == symbol::name)
                name(here);
            else if (kind >= symbol::refers_to && kind <= symbol::extension_of &&
                     here.pending == symbol::end)
                operation(here, kind);
            else
                group(here, kind);
        }
    }

    constexpr void group(path_position& here, symbol kind) {
        switch (kind) {
        case symbol::open_constraint: side_block(here, op::require); break;
        case symbol::open_negation: side_block(here, op::forbid); break;
        case symbol::open_alternative: alternatives(here); break;
        case symbol::open_section: sections(here); break;
        case symbol::open_required: enclosed(here, symbol::close_required); break;
        case symbol::arm_template: arm_template(here); break;
        case symbol::star: tree(here); break;
        case symbol::bar:
            enclosed(here, symbol::bar);
            add_step({.code = op::exactly, .operand = here.at});
            break;
        default: fail(mistake_kind::syntax);
        }
    }

    constexpr void enclosed(path_position& here, symbol closing) {
        tokens_.advance();
        sequence(here, closing);
        if (ok())
            tokens_.advance();
    }

    /// Ends a path or a block: follows an attribute that is still pending.
    constexpr void finish(path_position& here) {
        if (here.pending != symbol::end || here.at == no_index)
            fail(mistake_kind::syntax);
        else if (here.attribute.matches != 0)
            follow(here);
    }

    constexpr void follow(path_position& here) {
        const attribute_declaration& declared = *here.attribute.declared;
        add_step(
            {.code = op::forward,
             .aggregate = declared.shape != aggregation::none,
             .operand = here.attribute.number,
             .position = declared.shape == aggregation::list ? here.position : table_index{0}});
        here = {.reached = mim_.find(declared.type->hash), .moves = here.moves + 1};
        arrive(here, here.reached);
    }

    /// Stands at `type`, and tests for it unless the instance is known to be one.
    constexpr void arrive(path_position& here, table_index type) {
        here.at = type;
        here.rival = no_index;
        if (mim_[type].kind != type_kind::entity || is_known_as(here, type))
            return;
        here.known = type;
        if (start == no_index)
            start = type;
        add_step({.code = op::is_a, .operand = type});
    }

    [[nodiscard]] constexpr bool is_known_as(const path_position& here, table_index type) const {
        return here.known != no_index && is_kind_of(mim_[here.known], mim_[type]);
    }

    constexpr void operation(path_position& here, symbol kind) {
        const bool after_attribute = here.attribute.matches != 0;
        const word spelling = tokens_.current.text;
        tokens_.advance();
        if (here.at == no_index)
            fail(mistake_kind::syntax, spelling);
        else if (kind == symbol::equals && after_attribute)
            comparison(here);
        else if (after_attribute != (kind == symbol::refers_to))
            fail(mistake_kind::not_connected, spelling);
        else
            here.pending = kind;
    }

    constexpr void comparison(path_position& here) {
        const word literal = tokens_.current.text;
        const declaration& type = *here.attribute.declared->type;
        const bool is_text = type.kind == type_kind::string || type.kind == type_kind::select;
        const bool is_number = type.kind >= type_kind::integer && type.kind <= type_kind::number;
        if (tokens_.current.kind != symbol::literal)
            fail(mistake_kind::syntax);
        else if (type.kind == type_kind::entity || is_text != (*literal.first == '\'') ||
                 is_number == (*literal.first == '\'' || *literal.first == '.') ||
                 (type.kind == type_kind::enumeration &&
                  index_of_word(type.words, {literal.first + 1, literal.size - 2}) < 0))
            fail(mistake_kind::literal_does_not_fit);
        add_step({.code = op::equals,
                  .operand = here.attribute.number,
                  .length = static_cast<table_index>(literal.size),
                  .text = literal.first});
        here.attribute = {};
        tokens_.advance();
    }

    constexpr void name(path_position& here) {
        const token& read = tokens_.current;
        const table_index type = mim_.find(read.text.hash);
        if (type == no_index) {
            fail(mistake_kind::unknown_name);
            return;
        }
        mim::detail::mim_names::found_attribute attribute;
        if (read.second.size != 0) {
            attribute = mim_.find_attribute(mim_[type], read.second.hash);
            if (attribute.matches != 1) {
                mistake_.of.append(mim_[type].name);
                fail(attribute.matches == 0 ? mistake_kind::unknown_attribute
                                            : mistake_kind::ambiguous_attribute,
                     read.second);
                return;
            }
        }
        if (here.pending == symbol::referred_by) {
            inverse(here, type, attribute);
        } else if (connect(here, type)) {
            here.attribute = attribute;
            here.position = read.position;
        } else {
            fail(mistake_kind::not_connected);
        }
        tokens_.advance();
    }

    constexpr void inverse(path_position& here, table_index user,
                           const mim::detail::mim_names::found_attribute& attribute) {
        if (attribute.matches == 0 ||
            !(overlaps(here.at, *attribute.declared->type) ||
              (here.known != no_index && overlaps(here.known, *attribute.declared->type)))) {
            fail(mistake_kind::not_connected);
            return;
        }
        add_step({.code = op::inverse,
                  .aggregate = attribute.declared->shape != aggregation::none,
                  .operand = attribute.number});
        here = {.moves = here.moves + 1};
        arrive(here, user);
    }

    [[nodiscard]] constexpr bool overlaps(table_index type, const declaration& other) const {
        return mim_.fits(mim_[type], other) || is_kind_of(other, mim_[type]);
    }

    /// Applies the pending operator, or none, to the name `type`.
    constexpr bool connect(path_position& here, table_index type) {
        const symbol pending = here.pending;
        const declaration& named = mim_[type];
        here.pending = symbol::end;
        if (pending == symbol::refers_to)
            follow(here);
        const bool fits = here.at == no_index || joins(here, pending, type);
        if (named.kind < type_kind::select && here.at != type && here.at != no_index)
            add_step({.code = op::typed, .operand = type});
        arrive(here, type);
        return fits;
    }

    [[nodiscard]] constexpr bool joins(const path_position& here, symbol pending,
                                       table_index type) const {
        const declaration& from = mim_[here.at];
        const declaration& named = mim_[type];
        const bool to_select = named.kind == type_kind::select;
        switch (pending) {
        case symbol::refers_to: return mim_.fits(named, from);
        case symbol::subtype_of: return !to_select && here.at != type && is_kind_of(from, named);
        case symbol::supertype_of: return !to_select && here.at != type && is_kind_of(named, from);
        case symbol::extension_of: return to_select && is_kind_of(from, named);
        case symbol::extended_into: return to_select && is_kind_of(named, from);
        case symbol::equals:
            // Printed paths put the select on either side.
            return (from.kind == type_kind::select && mim_.fits(named, from) &&
                    (here.known == no_index || to_select || overlaps(here.known, named))) ||
                   (to_select && mim_.fits(from, named));
        default:
            // A name by itself restates where the path stands, or opens `select = member`.
            return here.attribute.matches == 0 &&
                   (here.at == type || here.rival != no_index || is_known_as(here, type) ||
                    (to_select && mim_.fits(from, named)));
        }
    }

    /// Compiles a block that starts from `here` and leaves it as it is.
    constexpr path_position side_block(path_position& here, op code) {
        path_position inside{.at = here.at, .known = here.known};
        const table_index header = add_step({.code = code});
        enclosed(inside, symbol::close_constraint);
        finish(inside);
        add_step({});
        close_block(header);
        if (here.at == no_index)
            here.at = here.known = start;
        return inside;
    }

    constexpr void tree(path_position& here) {
        tokens_.advance();
        if (tokens_.current.kind != symbol::open_constraint || here.at == no_index) {
            fail(mistake_kind::syntax);
            return;
        }
        // Each round may lead to any instance of the type named, so more is no longer known.
        here.known = here.at;
        const path_position after = side_block(here, op::tree);
        if (ok() && !is_known_as(after, here.at))
            fail(mistake_kind::not_connected, {"*", 1});
        ++here.moves;
    }

    constexpr void alternatives(path_position& here) {
        const path_position before = here;
        const table_index header = add_step({.code = op::choice});
        for (bool first = true; ok() && tokens_.current.kind == symbol::open_alternative;
             first = false) {
            path_position inside = before;
            const table_index branch = add_step({.code = op::branch});
            enclosed(inside, symbol::close_alternative);
            finish(inside);
            add_step({.code = op::jump});
            close_block(branch);
            if (first)
                here = inside;
            else if (here.at != inside.at)
                here.rival = inside.at;
            if (here.known != inside.known)
                here.known = inside.moves == before.moves ? before.known : no_index;
        }
        close_block(header);
        for (table_index branch = header + 1; ok() && branch < size;) {
            branch = static_cast<table_index>(branch + out_[branch].length + 1);
            out_[branch - 1].length = static_cast<table_index>(size - branch);
        }
    }

    /// `[a] [b]`: all must hold. The first that leads elsewhere is the main line, and goes last.
    constexpr void sections(path_position& here) {
        const path_position before = here;
        const table_index first_step = size;
        lexer main_line = tokens_;
        bool has_main_line = false;
        while (ok() && tokens_.current.kind == symbol::open_section) {
            const lexer opening = tokens_;
            const table_index header = add_step({.code = op::require});
            path_position inside = before;
            enclosed(inside, symbol::close_section);
            finish(inside);
            add_step({});
            close_block(header);
            if (!has_main_line && inside.moves != before.moves) {
                has_main_line = true;
                main_line = opening;
                size = header;
            }
        }
        if (has_main_line) {
            const lexer after = tokens_;
            tokens_ = main_line;
            enclosed(here, symbol::close_section);
            tokens_ = after;
        } else if (ok() && size != first_step) {
            here.pending = symbol::end;
            if (here.at == no_index)
                here.at = here.known = start;
        }
    }

    constexpr void arm_template(path_position& here) {
        const table_index entity = names_.arm_names.find(tokens_.current.second.hash);
        if (tokens_.current.text.hash != hash_name("MAPPING_OF") || here.at == no_index)
            fail(mistake_kind::syntax);
        else if (entity == no_index)
            fail(mistake_kind::unknown_arm_entity, tokens_.current.second);
        if (ok() && here.pending == symbol::refers_to)
            follow(here);
        add_step({.code = op::mapping_of, .operand = entity});
        tokens_.advance();
    }

    const schema_names& names_;
    const mim::detail::mim_names& mim_;
    lexer tokens_;
    step* out_;
    mistake& mistake_;
};

} // namespace stepmap::detail
