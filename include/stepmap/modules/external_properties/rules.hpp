#pragma once

#include <stepmap/modules/external_properties/module.hpp>
#include <stepmap/modules/plib_class_reference/detail/formats.hpp>

#include <cstddef>

namespace stepmap::detail {

template <>
struct rules_of<modules::external_properties> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::Plib_property_reference>()) {
            const arm::Plib_property_reference reference = model.read(object);
            check_plib_code(object, reference.code, "property_code_type", 14, rules);
            check_plib_version(object, reference.version, rules);
        }
    }

    /// The three global rules as they are meant; as printed, two reject correct data and one never
    /// fires.
    static void check_mim(const mim::view& file, rule_report& rules) {
        for (const mim::instance& listing : file.all<assignment>())
            if (is_version(listing) && !lists_only_versioned_items(listing))
                rules.broken(
                    listing, "external_version_assignments_are_valid.WR1",
                    "only an externally defined property or class may have the role 'version'");
        for (const mim::instance& property : file.all<mim::externally_defined_general_property>()) {
            if (source_of(property).get<mim::pre_defined_item, "name">().text() !=
                "ISO 13584 library")
                continue;
            if (count_name_scopes(property) != 1)
                rules.broken(property, "plib_property_reference_requires_name_scope.WR1",
                             "a PLIB property needs exactly one name scope");
            if (count_versions(property) != 1)
                rules.broken(property, "plib_property_reference_requires_version.WR1",
                             "a PLIB property needs exactly one version");
        }
    }

private:
    using assignment = mim::applied_external_identification_assignment;
    using relationship = mim::externally_defined_item_relationship;

    static mim::instance source_of(const mim::instance& item) {
        return item.get<mim::externally_defined_item, "source">().target();
    }

    static bool is_version(const mim::instance& listing) {
        const mim::instance role = listing.get<mim::identification_assignment, "role">().target();
        return role.get<mim::identification_role, "name">().text() == "version";
    }

    static bool lists_only_versioned_items(const mim::instance& listing) {
        for (const mim::instance& item : listing.get<assignment, "items">().targets())
            if (!item.is<mim::externally_versioned_item>() &&
                !item.is<mim::externally_defined_class>())
                return false;
        return true;
    }

    static std::size_t count_versions(const mim::instance& property) {
        std::size_t count = 0;
        for (const mim::instance& listing : property.used_in<assignment, "items">())
            count += is_version(listing) ? 1U : 0U;
        return count;
    }

    static std::size_t count_name_scopes(const mim::instance& property) {
        std::size_t count = 0;
        for (const mim::instance& link : property.used_in<relationship, "relating_item">()) {
            const mim::instance scope = link.get<relationship, "related_item">().target();
            if (link.get<relationship, "name">().text() == "name scope" &&
                scope.is<mim::externally_defined_class>() &&
                source_of(scope).is<mim::known_source>())
                ++count;
        }
        return count;
    }
};

} // namespace stepmap::detail
