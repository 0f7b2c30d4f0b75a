#pragma once

#include <stepmap/mim/detail/record/record_reader.hpp>
#include <stepmap/mim/detail/record/record_writer.hpp>
#include <stepmap/mim/detail/store/written_text_check.hpp>
#include <stepmap/mim/view.hpp>

#include <map>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::mim {

namespace detail {
inline void put_and_check(store& file, instance_id id, std::string_view body) {
    stepmap::detail::report findings;
    check_string_lengths(file, file.put(id, body), findings);
    if (file.edited())
        file.renew_warnings(id, findings.take());
}
} // namespace detail

record model::get(instance_id id) const {
    detail::record_reader reader(detail::store_of(*this), detail::require_slot(*this, id));
    std::multimap<std::string, const detail::cell*> sorted;
    for (const detail::cell* held : reader.parts())
        sorted.emplace(detail::upper_case(detail::keyword_of(*held)), held);
    record content;
    for (const auto& [name, held] : sorted)
        content.parts.push_back({detail::lower_case(name), reader.read_children(held)});
    reader.throw_on_errors();
    return content;
}

instance_id model::add(const record& content) {
    const std::string body =
        detail::record_writer(content, detail::store_of(*this).bounds().nesting).write();
    const instance_id id = detail::store_of(*this).next_id();
    detail::put_and_check(detail::store_of(*this), id, body);
    return id;
}

void model::replace(instance_id id, const record& content) {
    const detail::slot at = detail::require_slot(*this, id);
    detail::record_reader old(detail::store_of(*this), at);
    detail::put_and_check(detail::store_of(*this), id,
                          detail::record_writer(content, detail::store_of(*this).bounds().nesting)
                              .rewrite(old, detail::store_of(*this).body(at)));
}

record view::with(instance_id id, detail::attribute_id which, value changed) const {
    const detail::table_index attribute = detail::number_of(index_->known(), which);
    record result = file_->get(id);
    const detail::slot at = index_->file().find(id);
    if (attribute == detail::no_index || index_->value(at, attribute) == nullptr)
        stepmap::detail::refuse("no-such-attribute",
                                index_->describe(at) + " does not have that attribute");
    const auto& wanted = index_->known().attribute_at(attribute);
    const auto place = index_->layout_of(at).places[wanted.owner];
    result.parts[place.part].parameters[static_cast<std::size_t>(place.of(wanted.position))] =
        std::move(changed);
    return result;
}

} // namespace stepmap::mim
