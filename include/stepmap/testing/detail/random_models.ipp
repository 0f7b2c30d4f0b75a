#pragma once

#include <stepmap/testing/detail/random_objects.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace stepmap::testing::detail {

template <class Work>
bool random_models::attempt(arm::objects& model, Work work) {
    arm::objects trial = model;
    random_objects objects(*plan_, dice_, trial);
    if (!work(objects))
        return false;
    erase_unused(*plan_, arm::detail::table_of(trial), false);
    try {
        (void)write_model(*plan_, trial, {});
    } catch (const error&) {
        return false;
    }
    model = std::move(trial);
    return true;
}

table_index random_models::any_type() {
    for (;;)
        if (const auto type = static_cast<table_index>(dice_.below(plan_->arm.size()));
            !plan_->arm[type].is_abstract)
            return type;
}

void random_models::add_any(arm::objects& model, std::size_t count) {
    for (; count != 0; --count)
        attempt(model, [&](random_objects& objects) { return objects.add(any_type()) != 0; });
}

bool random_models::add(arm::objects& model, std::string_view entity) {
    constexpr int most_tries = 256;
    const auto type = plan_->arm.find(entity);
    if (type == no_index || plan_->arm[type].is_abstract)
        return false;
    const auto count = [type](const arm::objects& in) {
        return arm::detail::keys_of_kind(arm::detail::table_of(in), type).size();
    };
    for (int tries = 0; tries < most_tries; ++tries) {
        arm::objects trial = model;
        if (attempt(trial,
                    [&](random_objects& objects) {
                        return objects.add_wanted(type, tries % 2 == 1);
                    }) &&
            count(trial) > count(model)) {
            model = std::move(trial);
            return true;
        }
    }
    return false;
}

bool random_models::edit(arm::objects& model) {
    constexpr int most_tries = 20;
    const auto one_edit = [&](random_objects& objects) {
        const object_key key = objects.any_object();
        if (key == 0 || dice_.one_in(5))
            return objects.add(any_type()) != 0;
        return dice_.one_in(4) ? objects.erase(key) : objects.change(key);
    };
    for (int tries = 0; tries < most_tries; ++tries)
        if (attempt(model, one_edit))
            return true;
    return false;
}

} // namespace stepmap::testing::detail
