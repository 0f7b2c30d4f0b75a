#pragma once

#include <stepmap/mim/detail/record_reader.hpp>
#include <stepmap/mim/detail/record_type.hpp>
#include <stepmap/mim/detail/record_writer.hpp>
#include <stepmap/mim/model.hpp>
#include <stepmap/mim/value.hpp>
#include <stepmap/mim/view.hpp>

#include <map>
#include <string>
#include <utility>

// `record` and `part`, and the members of `model` and `view` that use them. They stand apart
// because a program that works on the ARM alone need not compile the variant of values.
namespace stepmap::mim {

inline record model::get(instance_id id) const {
    detail::record_reader reader(store_, slot_of(id));
    std::multimap<std::string, const detail::cell*> sorted;
    for (const detail::cell* held : reader.parts())
        sorted.emplace(detail::upper_case(detail::keyword_of(*held)), held);
    record content;
    for (const auto& [name, held] : sorted)
        content.parts.push_back({detail::lower_case(name), reader.read_children(held)});
    reader.throw_on_errors();
    return content;
}

inline instance_id model::add(const record& content) {
    const std::string body = detail::record_writer(content, store_.bounds().nesting).write();
    const instance_id id = store_.next_id();
    store_.put(id, body);
    return id;
}

inline void model::replace(instance_id id, const record& content) {
    const detail::slot at = slot_of(id);
    detail::record_reader old(store_, at);
    store_.put(
        id, detail::record_writer(content, store_.bounds().nesting).rewrite(old, store_.body(at)));
}

inline record view::with(instance_id id, detail::table_index attribute, value changed) const {
    record result = file_->get(id);
    const detail::slot at = index_->file().find(id);
    if (attribute == detail::no_index || index_->value(at, attribute) == nullptr)
        stepmap::detail::refuse("no-such-attribute",
                                index_->describe(at) + " does not have that attribute");
    const auto& wanted = index_->known().attribute_at(attribute);
    const auto place = index_->layout_of(at).places[wanted.owner];
    result.parts[place.part].parameters[place.offset + wanted.position] = std::move(changed);
    return result;
}

} // namespace stepmap::mim
