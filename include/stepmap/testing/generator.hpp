#pragma once

#include <stepmap/arm/model.hpp>
#include <stepmap/mapping/convert.hpp>
#include <stepmap/testing/detail/random_objects.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

namespace stepmap::testing {

/// Makes and edits random models of any schema that `to_mim` accepts. A seed gives the same ones
/// with every compiler, though not with every version of a schema or of this library.
template <class Schema>
class generator {
public:
    explicit generator(std::uint64_t seed) : dice_(seed) {}

    /// A model of about `count` objects of random entities, and all that those need.
    arm::model<Schema> model(std::size_t count) {
        arm::model<Schema> made;
        for (; count != 0; --count)
            attempt(made, [&](auto& objects) { return objects.add(any_type()) != 0; });
        return made;
    }

    /// Adds an object of the entity of that name, and all that it needs. False, with the model
    /// unchanged, if none could be made, as where it needs a SELECT that has no member.
    bool add(arm::model<Schema>& model, std::string_view entity) {
        const auto type = schema().arm.find(
            stepmap::detail::hash_name(entity.data(), entity.data() + entity.size()));
        if (type == stepmap::detail::no_index || schema().arm[type].is_abstract)
            return false;
        const auto count = [type](const arm::objects& in) {
            return arm::detail::keys_of_kind(arm::detail::table_of(in), type).size();
        };
        for (int tries = 0; tries < 256; ++tries) {
            arm::model<Schema> trial = model;
            if (attempt(trial,
                        [&](auto& objects) { return objects.add_wanted(type, tries % 2 == 1); }) &&
                count(trial) > count(model)) {
                model = std::move(trial);
                return true;
            }
        }
        return false;
    }

    /// Changes one attribute, or adds or erases one object. False if no such edit was found.
    bool edit(arm::model<Schema>& model) {
        const auto one_edit = [&](auto& objects) {
            const object_key key = objects.any_object();
            if (key == 0 || dice_.one_in(5))
                return objects.add(any_type()) != 0;
            return dice_.one_in(4) ? objects.erase(key) : objects.change(key);
        };
        for (int tries = 0; tries < 20; ++tries)
            if (attempt(model, one_edit))
                return true;
        return false;
    }

private:
    static const stepmap::detail::plan& schema() { return compiled_schema<Schema>::plan(); }

    stepmap::detail::table_index any_type() {
        for (;;)
            if (const auto type =
                    static_cast<stepmap::detail::table_index>(dice_.below(schema().arm.size()));
                !schema().arm[type].is_abstract)
                return type;
    }

    template <class Work>
    bool attempt(arm::model<Schema>& model, Work work) {
        arm::model<Schema> trial = model;
        detail::random_objects objects(schema(), dice_, trial);
        if (!work(objects))
            return false;
        detail::erase_unused(schema(), arm::detail::table_of(trial), false);
        try {
            (void)to_mim(trial);
        } catch (const error&) {
            return false;
        }
        model = std::move(trial);
        return true;
    }

    detail::dice dice_;
};

} // namespace stepmap::testing
