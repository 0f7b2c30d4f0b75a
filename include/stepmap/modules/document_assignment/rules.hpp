#pragma once

#include <stepmap/modules/detail/categories.hpp>
#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/document_assignment/module.hpp>

#include <string>

namespace stepmap::detail {

template <>
struct rules_of<modules::document_assignment> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        using association = mim::document_product_association;
        one_role<mim::document_reference>(file, "document_reference.WR1", rules);
        category_counts documents("document");
        for (const mim::instance& link : file.all<mim::document_product_equivalence>()) {
            if (link.get<association, "name">().text() != "equivalence")
                rules.broken(link, "document_product_equivalence.WR1",
                             "it is not named 'equivalence'");
            const mim::instance target = link.get<association, "related_product">().target();
            if (target.is<mim::product>())
                check(link, documents.of(target), "WR2", "", rules);
            else if (target.is<mim::product_definition_formation>())
                check(link, documents.of(product_of_version(target)), "WR3", " version", rules);
            else if (target.is<mim::product_definition>())
                check(link, documents.of(product_of_view(target)), "WR4", " definition", rules);
        }
    }

private:
    static void check(const mim::instance& link, std::size_t categories, const std::string& label,
                      const char* level, rule_report& rules) {
        const std::string kind = std::string("configuration controlled document") + level;
        const mim::instance type =
            link.get<mim::document_product_association, "relating_document">()
                .target()
                .get<mim::document, "kind">()
                .target();
        if (type.get<mim::document_type, "product_data_type">().text() != kind || categories != 1)
            rules.broken(link, "document_product_equivalence." + label,
                         "its document must be of the kind '" + kind +
                             "', and its product in exactly one category 'document'");
    }
};

} // namespace stepmap::detail
