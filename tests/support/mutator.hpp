#pragma once

#include "support/files.hpp"

#include <stepmap/testing/detail/dice.hpp>

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

namespace support {

/// Makes odd but well-formed files of a sound one, which random bytes seldom do.
class mutator {
public:
    mutator(const stepmap::mim::model& file, std::uint64_t seed)
        : dice_(seed), schema_(file.header().schemas.empty() ? "X" : file.header().schemas[0]) {
        for (const stepmap::instance_id id : file.ids())
            instances_.push_back({id, parts_of(file.text(id))});
        std::erase_if(instances_, [](const instance& next) { return next.parts.empty(); });
        std::erase_if(schema_, [](char next) { return next == '\'' || next == '\\'; });
    }

    /// The file's text after one to three further mutations.
    std::string next() {
        for (std::size_t left = instances_.empty() ? 0 : 1 + dice_.below(3); left != 0; --left)
            mutate(any(instances_));
        std::string data;
        for (const instance& written : instances_) {
            std::string body;
            for (const std::string& part : written.parts)
                body += part;
            data += '#' + std::to_string(written.id) + '=' +
                    (written.parts.size() > 1 ? '(' + body + ')' : body) + ";\n";
        }
        return text_of(data, schema_);
    }

private:
    struct instance {
        stepmap::instance_id id;
        std::vector<std::string> parts;
    };

    enum class mutation : std::uint8_t {
        repeat_part,
        drop_part,
        mix_parts,
        exchange_entity,
        hide_entity,
        swap_reference,
        make_cycle,
        unset_reference,
        copy_instance,
        count
    };

    void mutate(instance& changed) {
        std::vector<std::string>& parts = changed.parts;
        const std::string foreign = any(any(instances_).parts);
        std::string& part = any(parts);
        switch (static_cast<mutation>(dice_.below(static_cast<std::size_t>(mutation::count)))) {
        case mutation::repeat_part: return parts.push_back(std::string(part));
        case mutation::drop_part:
            if (parts.size() > 1)
                parts.erase(parts.begin() + (&part - parts.data()));
            return;
        case mutation::mix_parts: return parts.push_back(foreign);
        case mutation::exchange_entity:
            part.replace(0, part.find('('), foreign, 0, foreign.find('('));
            return;
        case mutation::hide_entity: part.insert(0, "UNDECLARED_"); return;
        case mutation::swap_reference:
            return replace_reference(part, '#' + std::to_string(any(instances_).id));
        case mutation::make_cycle: return replace_reference(part, '#' + std::to_string(changed.id));
        case mutation::unset_reference: return replace_reference(part, "$");
        default:
            return instances_.push_back(
                {std::ranges::max(instances_, {}, &instance::id).id + 1, parts});
        }
    }

    void replace_reference(std::string& part, const std::string& by) {
        std::vector<std::size_t> places;
        bool is_quoted = false;
        for (std::size_t at = 0; at < part.size(); ++at) {
            is_quoted = is_quoted != (part[at] == '\'');
            if (!is_quoted && part[at] == '#')
                places.push_back(at);
        }
        if (places.empty())
            return;
        const std::size_t at = any(places);
        part.replace(at, part.find_first_not_of("0123456789", at + 1) - at, by);
    }

    /// Each as `NAME(...)`.
    static std::vector<std::string> parts_of(std::string_view body) {
        const int outer = body.starts_with('(') ? 1 : 0;
        std::vector<std::string> parts(1);
        int depth = outer;
        bool is_quoted = false;
        for (const char next : body.substr(static_cast<std::size_t>(outer))) {
            is_quoted = is_quoted != (next == '\'');
            if (is_quoted || next > ' ')
                parts.back() += next;
            depth += !is_quoted && next == '(' ? 1 : 0;
            if (!is_quoted && next == ')' && --depth == outer)
                parts.emplace_back();
        }
        parts.pop_back();
        return parts;
    }

    template <class T>
    T& any(std::vector<T>& all) {
        return all[dice_.below(all.size())];
    }

    stepmap::testing::detail::dice dice_;
    std::string schema_;
    std::vector<instance> instances_;
};

} // namespace support
