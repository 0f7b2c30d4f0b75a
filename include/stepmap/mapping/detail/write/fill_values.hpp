#pragma once

#include <stepmap/mapping/detail/plan/plan.hpp>

namespace stepmap::detail {

/// What a fill copies from an object; empty where it does not apply.
inline arm::detail::values copied_by(const route& fill, const object_table& model, object_key key) {
    const arm::detail::values own = model.attribute(key, fill.declarer, fill.data->attribute);
    if (*fill.data->then == '\0')
        return own;
    const object_key next = own.size() != 0 ? own[0].key : 0;
    if (!model.alive(next) || !model.types().is_a(model.type(next), fill.entity))
        return {};
    return model.attribute(next, fill.entity, fill.data->then);
}

/// Whether the object has the value for which a conditional fill is written.
inline bool applies(const route& fill, const object_table& model, object_key key) {
    const arm::detail::values values = copied_by(fill, model, key);
    return values.size() != 0 && values[0].text == fill.data->argument;
}

/// The first attribute that a fill writes, which decides whether it is needed; `no_index` for one
/// that only adds an entity.
inline table_index attribute_filled(const step* next) {
    for (; next->code != op::end; ++next)
        if (next->code == op::forward || next->code == op::equals)
            return next->operand;
    return no_index;
}

} // namespace stepmap::detail
