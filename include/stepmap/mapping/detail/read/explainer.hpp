#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mapping/detail/read/read_objects.hpp>
#include <stepmap/mapping/explanation.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace stepmap::detail {

/// Reads a file again, and walks its paths once more to tell what they find.
class explainer {
public:
    explainer(const plan& schema, const mim::detail::store& file, bool strict,
              const buffer<arm::detail::kept_type>& kept = {})
        : read_(schema, file, strict, ignored_, kept), model_(read_objects(read_)) {}

    explanation of_object(const object_table& model, object_key key) {
        model.require(key);
        const auto from = model.origin_of(key);
        const candidate* object = from ? read_.find(*from, model.type(key)) : nullptr;
        explanation result{model.describe(key),
                           "It was added to the model, and is not in the file."};
        if (object == nullptr)
            return result;
        result.verdict = "It was read from " + read_.index.describe(object->instance) + '.';
        add_object(result, *object);
        return result;
    }

    explanation of_instance(instance_id id) {
        const slot at = read_.index.file().find(id);
        if (at == no_slot)
            refuse("no-such-instance", "the file has no instance #" + std::to_string(id));
        explanation result{read_.index.describe(at)};
        const classifier::range all = read_.classes.classify(at);
        result.verdict = verdict_on(at, all);
        for (const classifier::option& next : read_.classes.options(at))
            result.paths.push_back(attempt(read_.schema.arm[next.type].name,
                                           read_.classes.element_of(next.type, next.element),
                                           {.instance = at, .type = next.type}));
        for (std::uint32_t next = all.first; next < all.last; ++next)
            if (const candidate object = read_.candidates[next]; object.dropped && !object.used_up)
                add_attributes(result, object);
        return result;
    }

private:
    void add_object(explanation& result, const candidate object) {
        result.paths.push_back(
            attempt(read_.schema.arm[object.type].name, read_.element_of(object), object));
        add_attributes(result, object);
    }

    /// For each attribute the paths that gave a value; all of them where none did.
    void add_attributes(explanation& result, const candidate& object) {
        const entity_plan& entity = read_.schema.entities[object.type];
        for (std::size_t member = 0; member < entity.attributes.size(); ++member) {
            const route_list& routes = entity.attributes[member];
            buffer<std::uint8_t> gave(routes.size());
            bool any = false;
            for (std::uint32_t next = object.first_value; next < object.last_value; ++next)
                if (const traced_value& value = read_.values[next];
                    value.member == member && is_kept(value)) {
                    gave[value.route] = 1;
                    any = true;
                }
            for (std::size_t at = 0; at < routes.size(); ++at) {
                if (any ? gave[at] == 0 : !routes[at].is_read(read_.strict))
                    continue;
                tried_path tried =
                    attempt(read_.schema.arm.name_of(object.type, member), routes[at], object);
                if (tried.holds && !any)
                    tried = {tried.subject,
                             tried.path,
                             false,
                             {},
                             "it ends at #" + std::to_string(tried.instances.back()) +
                                 ", which gives no ARM object that can stand here"};
                result.paths.push_back(std::move(tried));
            }
        }
    }

    [[nodiscard]] bool is_kept(const traced_value& value) const {
        return value.is_hit() &&
               (value.state != outcome::object || !read_.candidates[value.target].dropped);
    }

    tried_path attempt(std::string subject, const route& along, const candidate& object) {
        tried_path tried{std::move(subject), to_string(along.data->text)};
        const classifier::borrowed_walker walk(read_.classes);
        read_.focus(*walk, object);
        walk->walk(along.steps, object.instance);
        buffer<std::uint8_t> listed(read_.index.file().slot_count());
        const auto list = [&](slot at) {
            if (at != no_slot && std::exchange(listed[at], 1) == 0)
                tried.instances.push_back(read_.index.file().id(at));
        };
        for (const arrival& end : walk->arrivals) {
            if (end.missed)
                continue;
            tried.holds = true;
            list(object.instance);
            for (const hop& taken : walk->hops_of(end))
                list(taken.to);
        }
        if (!tried.holds)
            tried.failure = "at " + read_.index.describe(walk->furthest_at) + ", " +
                            failure_of(*walk->furthest);
        return tried;
    }

    [[nodiscard]] std::string failure_of(const step& failed) const {
        const mim_schema& known = read_.schema.mim;
        switch (failed.code) {
        case op::is_a: return std::string("which is no ") + known[failed.operand].name;
        case op::exactly: return std::string("which is a subtype of ") + known[failed.operand].name;
        case op::typed: return std::string("the value is no ") + known[failed.operand].name;
        case op::mapping_of:
            return std::string("which is no ") + read_.schema.arm[failed.operand].name;
        case op::forward: return known.attribute_name(failed.operand) + " has no valid value";
        case op::inverse: return "to which no " + known.attribute_name(failed.operand) + " refers";
        case op::equals:
            return known.attribute_name(failed.operand) + " is not " +
                   std::string(failed.text, failed.length);
        default: return "a negative constraint !{...} is met";
        }
    }

    [[nodiscard]] std::string verdict_on(slot at, classifier::range all) const {
        std::string objects;
        for (std::uint32_t next = all.first; next < all.last; ++next)
            if (read_.candidates[next].live)
                objects +=
                    (objects.empty() ? "" : " and ") + model_.describe(read_.candidates[next].key);
        if (!objects.empty())
            return "It gives " + objects + '.';
        for (const crossing& passed : read_.crossings)
            if (passed.to == at && read_.candidates[passed.owner].live)
                return "It lies on a path of " +
                       model_.describe(read_.candidates[passed.owner].key) + '.';
        if (read_.classes.options(at).empty())
            return "It is not mapped: no mapping of the schema has this entity as its element.";
        if (all.first == all.last)
            return "It is not mapped: the path of no element holds.";
        return read_.candidates[all.first].dropped
                   ? "It is not mapped: a mandatory attribute leads to no ARM object."
                   : "It is not mapped: it is an object only where another ARM object uses it.";
    }

    report ignored_{{.diagnostics = 0}};
    reading read_;
    object_table model_;
};

} // namespace stepmap::detail
