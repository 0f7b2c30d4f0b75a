#pragma once

#include <stepmap/jobs/detail/concerns.hpp>
#include <stepmap/jobs/detail/property_reader.hpp>
#include <stepmap/jobs/detail/revision.hpp>
#include <stepmap/jobs/printing.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

namespace stepmap::detail {

/// The words for the records of one revision.
class difference_writer {
public:
    difference_writer(const revision& of, const concerns& about)
        : of_(of), about_(about), names_(of.model) {}

    /// Its label, and the product that it is about unless the label has that already.
    std::string object(const revision::record& subject) {
        const arm::any_ref self(subject.key);
        std::string text =
            subject.item == 0
                ? names_.brief(self)
                : joined({assigned(subject.key), names_.mention(arm::any_ref(subject.item))},
                         " for ");
        if (const auto property = arm::try_read<arm::Assigned_property>(of_.model, self))
            text += " of " + names_.mention(property->described_element);
        const object_key product =
            about_.product(of_.table.alive(subject.item) ? subject.item : subject.key);
        if (product != 0 &&
            text.find(trimmed(of_.table.attribute(product, 0)[0].text)) == std::string::npos)
            text += " (of " + names_.brief(arm::any_ref(product)) + ')';
        return text;
    }

    /// The same, and the value of a property.
    std::string with_value(const revision::record& subject) {
        const bool has_value = of_.entity_of(subject.key).has == compared_entity::extra::value;
        return object(subject) + (has_value ? enclosed(": ", extra(subject.key, 0)) : "");
    }

    [[nodiscard]] std::string attribute(object_key key, std::size_t member) const {
        const auto& attributes = of_.table.info(key).attributes;
        if (member < attributes.size)
            return attributes[member].name;
        return of_.entity_of(key).has == compared_entity::extra::placement ? "placement" : "value";
    }

    /// With `depth`, it spells out the attributes of what is referred to, in place of its label.
    std::string value(object_key key, std::size_t member, int depth = 0) {
        if (member == of_.table.info(key).attributes.size)
            return extra(key, depth);
        const arm::detail::values found = of_.table.attribute(key, member);
        std::vector<std::string> texts;
        texts.reserve(found.size());
        for (std::size_t at = 0; at < found.size(); ++at)
            texts.push_back(found.type->refers()
                                ? target(found[at].key, depth)
                                : plain(found.type->element.kind, found[at], depth));
        if (!found.type->ordered)
            std::sort(texts.begin(), texts.end());
        return listed(texts);
    }

private:
    static std::string listed(const std::vector<std::string>& texts) {
        std::string all;
        for (const std::string& text : texts)
            all += (&text == texts.data() ? "" : ", ") + text;
        return all;
    }

    static std::string plain(arm::detail::value_kind kind, const arm::detail::scalar& value,
                             int depth) {
        using enum arm::detail::value_kind;
        if (kind == integer)
            return std::to_string(value.integer);
        std::string text(value.text);
        if (kind == real || (kind == typed && !value.is_text))
            text = depth == 0 ? number_text(value.real) : exact_number_text(value.real);
        else if (depth != 0)
            text = '"' + text + '"';
        return depth != 0 && kind == typed ? std::string(value.type) + ' ' + text : text;
    }

    std::string target(object_key key, int depth) {
        if (depth <= 1 || !of_.table.alive(key) || spelt_ == most_spelt)
            return names_.brief(arm::any_ref(key));
        ++spelt_;
        std::vector<std::string> texts;
        for (std::size_t member = 0; member < of_.table.info(key).attributes.size; ++member)
            if (of_.table.attribute(key, member).size() != 0)
                texts.push_back(attribute(key, member) + ": " + value(key, member, depth - 1));
        return '{' + listed(texts) + '}';
    }

    /// What an assignment assigns, after its role.
    std::string assigned(object_key key) {
        std::string role;
        std::string things;
        for (std::size_t member = 0; member < of_.table.info(key).attributes.size; ++member)
            if (static_cast<int>(member) != of_.entity_of(key).items)
                (attribute(key, member) == "role" ? role : things) += ' ' + value(key, member);
        return joined({role, things}, ": ");
    }

    std::string extra(object_key key, int depth) {
        if (of_.entity_of(key).has == compared_entity::extra::placement) {
            const std::optional<placement> where =
                of_.structure.placement_of(assemblies::usage(key));
            return where ? to_string(*where) : "";
        }
        std::vector<std::string> texts;
        for (auto [next, last] = of_.links.run_of(key); next != last; ++next) {
            const auto link =
                of_.model.read(arm::ref<arm::Property_representation>(of_.links[next].to));
            const auto values = arm::try_read<arm::Representation>(of_.model, link.rep);
            const auto single =
                depth == 0 && values && values->items.size() == 1
                    ? value_of_item(of_.model, values->items[0], values->context_of_items)
                    : std::nullopt;
            texts.push_back(single
                                ? to_string(*single)
                                : target(depth == 0 ? link.rep.key() : of_.links[next].to, depth));
        }
        std::sort(texts.begin(), texts.end());
        return listed(texts);
    }

    static constexpr std::size_t most_spelt = 100'000; ///< Objects, in all the rows together.

    const revision& of_;
    const concerns& about_;
    labels names_;
    std::size_t spelt_ = 0;
};

} // namespace stepmap::detail
