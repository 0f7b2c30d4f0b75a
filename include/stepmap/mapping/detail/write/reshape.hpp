#pragma once

#include <stepmap/mapping/detail/plan/plan.hpp>
#include <stepmap/mapping/hook.hpp>

#include <optional>

namespace stepmap::detail {

/// A copy of the model in the shape that paths can write; unset if it has that shape already.
inline std::optional<arm::objects> reshaped(const plan& schema, const arm::objects& model,
                                            const arm::objects* as_read = nullptr) {
    std::optional<arm::objects> copy;
    for (const entity_plan& entity : schema.entities)
        for (const route& element : entity.elements) {
            const hook* code = element.data->hooks;
            if (code == nullptr || code->reshape == nullptr ||
                (code->needs_reshaping != nullptr && !code->needs_reshaping(copy ? *copy : model)))
                continue;
            if (code->spares_faults && as_read != nullptr && code->needs_reshaping != nullptr &&
                code->needs_reshaping(*as_read))
                continue;
            if (!copy)
                copy.emplace(model);
            code->reshape(*copy);
        }
    return copy;
}

} // namespace stepmap::detail
