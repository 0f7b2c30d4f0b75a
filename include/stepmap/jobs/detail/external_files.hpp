#pragma once

#include <stepmap/jobs/detail/wording.hpp>
#include <stepmap/modules/contextual_shape_positioning/arm.hpp>
#include <stepmap/modules/document_assignment/arm.hpp>
#include <stepmap/modules/shape_property_assignment/detail/shape_finder.hpp>
#include <stepmap/protocols/model_file_references/arm.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace stepmap::detail {

/// How a stub names the file that defines it.
struct file_reference {
    std::string name{};
    std::vector<std::string> tries{}; ///< What to ask a resolver for, the best first.
};

/// Goes from a view without components to its file, along each route that exporters use.
class external_files {
public:
    explicit external_files(shape_finder& shapes)
        : shapes_(shapes), in_(shapes.in()), model_(shapes.model()) {}

    /// Its name is empty if the view is defined here.
    file_reference of(arm::any_ref view) {
        bool has_geometry = false;
        for (const model_ref own : shapes_.models_of(view))
            for (const model_ref shape : with_parts(own)) {
                if (const auto external =
                        arm::try_read<arm::External_geometric_model>(model_, shape))
                    return reference_to(external->external_file);
                has_geometry = has_geometry || model_.has_unread_members(shape);
            }
        if (has_geometry)
            return {};
        for (const auto assignment : in_.users_of<arm::Document_assignment>(view, "is_assigned_to"))
            for (const arm::any_ref file :
                 files_of(held(model_.read(assignment).assigned_document)))
                if (file_reference found = reference_to(file);
                    is_model(found.name, file, model_.read(assignment).role, view))
                    return found;
        for (const auto reference : in_.users_of<arm::Model_file_reference>(view))
            for (const std::string& name : model_.read(reference).file_names)
                return {tidy(name), {tidy(name)}};
        return {};
    }

private:
    /// A model, and those that are related to it without placing a usage, as its solid is.
    [[nodiscard]] std::vector<model_ref> with_parts(model_ref shape) const {
        std::vector<model_ref> found{shape};
        for (const auto object : in_.users_of<arm::Geometric_model_relationship>(shape))
            if (in_.users_of<arm::Contextual_shape_representation>(object).empty()) {
                const arm::Geometric_model_relationship link = model_.read(object);
                if (const model_ref other = link.rep_1 == shape ? link.rep_2 : link.rep_1;
                    model_.contains(other) &&
                    (other == link.rep_1 || !model_.as<arm::External_geometric_model>(other)))
                    found.push_back(other);
            }
        return found;
    }

    [[nodiscard]] std::vector<arm::any_ref> files_of(arm::any_ref document) const {
        std::vector<arm::any_ref> files;
        std::vector<arm::any_ref> forms =
            in_.users_of(arm::Digital_document_definition::entity_name, document);
        if (model_.as<arm::Digital_file>(document))
            return {document};
        forms.push_back(document);
        for (const arm::any_ref form : forms)
            if (const auto digital = arm::try_read<arm::Digital_document_definition>(model_, form))
                files.insert(files.end(), digital->files.begin(), digital->files.end());
        return files;
    }

    /// Assignments also attach drawings and logs.
    bool is_model(const std::string& name, arm::any_ref file, const std::string& role,
                  arm::any_ref view) {
        constexpr std::string_view step = "stp step stpz p21";
        constexpr std::string_view paper =
            "pdf txt log doc docx xls xlsx csv xml html png jpg jpeg tif tiff dxf dwg catdrawing slddrw drw idw";
        const std::string ending = name.substr(name.find_last_of('.') + 1);
        const auto read = arm::try_read<arm::File>(model_, file);
        if (name.empty() || index_of_word(paper, ending) >= 0 ||
            is_named(tidy(read->contained_data_type), "drawing"))
            return false;
        return index_of_word(step, ending) >= 0 ||
               (is_named(role, "mandatory") && !shapes_.models_of(view).empty());
    }

    [[nodiscard]] file_reference reference_to(arm::any_ref file) const {
        file_reference found;
        const auto add = [&](const std::string& name) {
            if (!name.empty() && name[0] != '#' &&
                (found.tries.empty() || found.tries.back() != name))
                found.tries.push_back(name);
        };
        for (const auto place : in_.users_of<arm::External_source_identification>(file)) {
            const std::string source = tidy(model_.read(place).source_id);
            const auto item = arm::try_read<arm::External_item_identification>(model_, place);
            const std::string name =
                item && !item->external_id.starts_with('#') ? tidy(item->external_id) : "";
            if (!source.empty() && !name.empty() && source != name)
                add(std::string(source).append("/").append(name));
            add(name.empty() ? source : name);
            if (found.name.empty() && !found.tries.empty())
                found.name = found.tries.back();
        }
        if (const auto read = arm::try_read<arm::File>(model_, file))
            add(tidy(read->id));
        if (found.name.empty() && !found.tries.empty())
            found.name = found.tries[0];
        return found;
    }

    shape_finder& shapes_;
    arm::lookup in_;
    const arm::objects& model_;
};

} // namespace stepmap::detail
