#pragma once

#include <stepmap/modules/file_identification/module.hpp>

#include <cstddef>

namespace stepmap::detail {

template <>
struct rules_of<modules::file_identification> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::File_location_identification>())
            if (const arm::any_ref item = model.read(object).item;
                item && !model.as<arm::File>(item))
                rules.broken(object, "File_location_identification.WR1", "its item is no File");
    }

    static void check_mim(const mim::view& instances, rule_report& rules) {
        using kind = mim::document_representation_type;
        for (const mim::instance& file : instances.all<mim::document_file>()) {
            if (!file.get<mim::characterized_object, "name">().text().value_or("").empty())
                rules.broken(file, "document_file.WR1", "its characterized_object.name is not ''");
            if (file.get<mim::characterized_object, "description">().is_set())
                rules.broken(file, "document_file.WR2",
                             "its characterized_object.description is set");
            std::size_t marks = 0;
            for (const mim::instance& mark : file.used_in<kind, "represented_document">())
                if (const auto name = mark.get<kind, "name">().text();
                    name == "digital" || name == "physical")
                    ++marks;
            if (marks != 1)
                rules.broken(file, "document_file.WR3",
                             "exactly one document_representation_type must call it 'digital' or "
                             "'physical'");
        }
    }
};

} // namespace stepmap::detail
